import { type ChoreGraph, giveToFreeEnds, hypergraphOf, type LocalRule } from "@efx-orient/model";
import { graphOf, select } from "@efx-orient/model/internal";
import { type AtMostOne, createFormula } from "@efx-orient/sat";
import { atMostOneOf, type CoverEncoding, type TunableReduction, tunable } from "./encodings.js";
import { type NegativeComponents, negativeComponents } from "./negative-components.js";
import { coverProblem, orientAroundCover } from "./objective.js";
import { type Reduced, type Reduction, reduceRule } from "./reduction.js";
import { type Subdivision, subdivide } from "./subdivide.js";
import { type CoverProblem, encodeCover } from "./vertex-cover.js";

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
export function paperSteps(graph: ChoreGraph, encoding: CoverEncoding | AtMostOne = "ladder"): PaperSteps {
  const atMostOne = atMostOneOf(encoding);
  const subdivision = subdivide(graph);
  const components = negativeComponents(subdivision.graph);
  const problem = coverProblem(subdivision.graph, components);
  const cover = problem ? encodeCover(problem, atMostOne) : { formula: createFormula([[]]), decode: noModel };
  return {
    subdivision,
    components,
    problem,
    formula: cover.formula,
    coverOf: cover.decode,
    decode: (model) => subdivision.lift(orientAroundCover(subdivision.graph, components, cover.decode(model))),
    *legend() {
      if (!problem) return;
      for (let agent = 0; agent < graph.agentCount; agent++) yield { literal: agent + 1, agent };
      for (const [at, chore] of subdivision.subdivided.entries()) yield { literal: graph.agentCount + at + 1, chore };
    },
  };
}

function noModel(): never {
  throw new RangeError("The empty clause has no model to decode.");
}

/** Under EFX− and EF1 a free chore harms nobody, and on the chores costly to both ends the three notions agree. */
function reduceByVertexCover(graph: ChoreGraph, rule: LocalRule, atMostOne: AtMostOne): Reduced {
  if (rule.excludesFree) return paperSteps(graph, atMostOne);
  const { costly } = graph;
  const whole = graphOf(graph);
  const negative = whole.subgraph(select(graph.choreCount, (chore) => costly[2 * chore] + costly[2 * chore + 1] === 2));
  const { formula, decode, legend } = paperSteps(negative.pairs, atMostOne);
  return {
    formula,
    decode: (model) => negative.lift(decode(model), giveToFreeEnds(whole)),
    *legend() {
      // No chore of this graph is subdivided.
      for (const { literal, agent = 0 } of legend?.() ?? []) yield { literal, agent: negative.agentOrigins[agent] };
    },
  };
}

/** The paper's algorithms, with the ladder encoding for the sets of P. */
export const paper: TunableReduction = tunable("paper", (atMostOne) => ({
  reduce: (graph, fairness) =>
    reduceRule(hypergraphOf(graph), fairness, (rule) => reduceByVertexCover(graph, rule, atMostOne)),
}));

/** The paper's algorithms to the letter. Throws a `TooLargeError` before it builds a formula too large to hold. */
export const paperPairwise: Reduction = paper.using("pairwise");
