import { InputError, TooLargeError } from "@efx-orient/model";
import { counted, groupBy, membersOf, select } from "@efx-orient/model/internal";
import type { Formula, Model } from "@efx-orient/sat";
import { FormulaBuilder } from "@efx-orient/sat/internal";
import { ladder, pairwise } from "./at-most-one.js";

/** (H, P, D): cover each edge of H, with at most one vertex from each set of P and none from D. */
export interface CoverProblem {
  readonly vertexCount: number;
  /** H: edge e joins `edges[2e]` and `edges[2e + 1]`, which may be the same vertex. */
  readonly edges: Int32Array;
  /** P: the number of each vertex's set, below `vertexCount`, or -1 for a vertex in no set. */
  readonly setOf: Int32Array;
  /** D. */
  readonly forbidden: Int32Array;
}

export type CoverEncoding = "ladder" | "pairwise";

export interface EncodedCover {
  /** Variable v + 1 is true when vertex v is in the cover. */
  readonly formula: Formula;
  /** The vertices of the cover, ascending. */
  decode(model: Model): Int32Array;
}

const MOST_PAIRS = 30_000_000;

/** Algorithm 1, lines 1 to 10 and 14. Linear with the ladder; quadratic in the largest set with pairs. */
export function encodeCover(problem: CoverProblem, encoding: CoverEncoding = "ladder"): EncodedCover {
  const { vertexCount, edges, setOf, forbidden } = problem;
  validate(problem);
  const sets = groupBy(setOf, vertexCount);
  if (encoding === "pairwise") refuseTooManyPairs(sets.starts);
  const atMostOne = encoding === "pairwise" ? pairwise : ladder;

  const builder = new FormulaBuilder(vertexCount);
  for (let at = 0; at < edges.length; at += 2) builder.addBinary(edges[at] + 1, edges[at + 1] + 1);
  const variables = { starts: sets.starts, members: sets.members.map((vertex) => vertex + 1) };
  for (let set = 0; set < vertexCount; set++) {
    const size = sets.starts[set + 1] - sets.starts[set];
    if (size > 1) atMostOne(builder, membersOf(variables, set), size);
  }
  for (const vertex of forbidden) builder.addClause([-vertex - 1]);
  return { formula: builder.build(), decode: (model) => select(vertexCount, (vertex) => model[vertex + 1] === 1) };
}

function validate({ vertexCount, edges, setOf, forbidden }: CoverProblem): void {
  const isVertex = (vertex: number) => vertex >= 0 && vertex < vertexCount;
  const refuse = (field: string, what: string) => new InputError(`expected ${what} below vertexCount.`, { field });
  if (edges.length % 2 !== 0 || !edges.every(isVertex)) throw refuse("edges", "pairs of vertices");
  if (!forbidden.every(isVertex)) throw refuse("forbidden", "vertices");
  if (setOf.length !== vertexCount || !setOf.every((set) => set === -1 || isVertex(set))) {
    throw refuse("setOf", "for each vertex -1 or a number");
  }
}

function refuseTooManyPairs(starts: Int32Array): void {
  let pairs = 0;
  for (let set = 0; set + 1 < starts.length; set++) {
    const size = starts[set + 1] - starts[set];
    pairs += (size * (size - 1)) / 2;
  }
  if (pairs <= MOST_PAIRS) return;
  throw new TooLargeError(
    `The pairwise formula would have ${counted(pairs, "clause")}, and the limit is ${counted(MOST_PAIRS, "clause")}. The reductions "paper" and "direct" are linear.`,
  );
}
