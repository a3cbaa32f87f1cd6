import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { giveToFreeEnds, isCostlyToBoth, liftOwners, select, subgraphsOf } from "@efx-orient/model/internal";
import { createFormula } from "@efx-orient/sat";
import { type NegativeComponents, negativeComponents } from "./negative-components.js";
import { coverProblem, orientAroundCover } from "./objective.js";
import { defineReduction, type Reduced, type Reduction } from "./reduction.js";
import { type Subdivision, subdivide } from "./subdivide.js";
import { type CoverEncoding, type CoverProblem, encodeCover } from "./vertex-cover.js";

/** The paper's reduction with what it built on the way. */
export interface PaperSteps extends Reduced {
  readonly subdivision: Subdivision;
  readonly components: NegativeComponents;
  /** (H, P, D). Absent when a negative component is overloaded; the formula is then the empty clause. */
  readonly problem?: CoverProblem;
  /** The vertices of the subdivided graph that a model puts in the cover. */
  coverOf(model: Uint8Array): Int32Array;
}

/** Algorithms 3, 2 and 1 of Hsu and King, up to the call of 2SAT, for EFX0. O(agents + chores) with the ladder. */
export function paperSteps(graph: ChoreGraph, encoding: CoverEncoding = "ladder"): PaperSteps {
  const subdivision = subdivide(graph);
  const components = negativeComponents(subdivision.graph);
  const problem = coverProblem(subdivision.graph, components);
  const cover = problem ? encodeCover(problem, encoding) : { formula: createFormula([[]]), decode: noModel };
  return {
    subdivision,
    components,
    problem,
    formula: cover.formula,
    coverOf: cover.decode,
    decode: (model) => subdivision.lift(orientAroundCover(subdivision.graph, components, cover.decode(model))),
  };
}

function noModel(): never {
  throw new RangeError("The empty clause has no model to decode.");
}

/** Under EFX− and EF1 a free chore harms nobody, and on the chores costly to both ends the three notions agree. */
function reduceByVertexCover(graph: ChoreGraph, fairness: Fairness, encoding: CoverEncoding): Reduced {
  if (fairness === "efx0") return paperSteps(graph, encoding);
  const negative = subgraphsOf(graph)(select(graph.choreCount, (chore) => isCostlyToBoth(graph, chore)));
  const { formula, decode } = paperSteps(negative, encoding);
  return { formula, decode: (model) => liftOwners(negative, decode(model), giveToFreeEnds(graph)) };
}

/** The paper's algorithms, with the ladder encoding for the sets of P. */
export const paper: Reduction = defineReduction("paper", (graph, fairness) =>
  reduceByVertexCover(graph, fairness, "ladder"),
);

/** The paper's algorithms to the letter. Throws a `TooLargeError` before it builds a formula too large to hold. */
export const paperPairwise: Reduction = defineReduction("paper-pairwise", (graph, fairness) =>
  reduceByVertexCover(graph, fairness, "pairwise"),
);
