import { groupBy, invalid, select } from "@efx-orient/model/internal";
import { type AtMostOne, type Formula, FormulaBuilder, type Model } from "@efx-orient/sat";
import { atMostOneOf, type CoverEncoding, prefixEncoder, requireFit } from "./encodings.js";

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

/** A cover problem as 2SAT, with the way back. */
export interface EncodedCover {
  /** Variable v + 1 is true when vertex v is in the cover. */
  readonly formula: Formula;
  /** The vertices of the cover, ascending. */
  decode(model: Model): Int32Array;
}

/** Algorithm 1, lines 1 to 10 and 14. Linear with the ladder; quadratic in the largest set with pairs. */
export function encodeCover(problem: CoverProblem, encoding: CoverEncoding | AtMostOne = "ladder"): EncodedCover {
  const { vertexCount, edges, setOf, forbidden } = problem;
  const atMostOne = atMostOneOf(encoding);
  validate(problem);
  const { starts, members } = groupBy(setOf, vertexCount);
  const sizeOf = (set: number) => starts[set + 1] - starts[set];
  requireFit(atMostOne, vertexCount, sizeOf);

  const builder = new FormulaBuilder(vertexCount);
  for (let at = 0; at < edges.length; at += 2) builder.addBinary(edges[at] + 1, edges[at + 1] + 1);
  const variables = new Int32Array(vertexCount);
  const limitToOne = prefixEncoder(builder, atMostOne, variables);
  for (let set = 0; set < vertexCount; set++) {
    for (let at = 0; at < sizeOf(set); at++) variables[at] = members[starts[set] + at] + 1;
    limitToOne(sizeOf(set));
  }
  for (const vertex of forbidden) builder.addClause([-vertex - 1]);
  return { formula: builder.build(), decode: (model) => select(vertexCount, (vertex) => model[vertex + 1] === 1) };
}

function validate({ vertexCount, edges, setOf, forbidden }: CoverProblem): void {
  const isVertex = (vertex: number) => vertex >= 0 && vertex < vertexCount;
  const refuse = (field: string, what: string) => invalid.value(`expected ${what} below vertexCount.`, { field });
  if (edges.length % 2 !== 0 || !edges.every(isVertex)) throw refuse("edges", "pairs of vertices");
  if (!forbidden.every(isVertex)) throw refuse("forbidden", "vertices");
  if (setOf.length !== vertexCount || !setOf.every((set) => set === -1 || isVertex(set))) {
    throw refuse("setOf", "for each vertex -1 or a number");
  }
}
