import { invalid, quote } from "@efx-orient/model/internal";
import type { CoverProblem } from "./vertex-cover.js";

/** (H, P, D) as the paper writes it. Vertices may be any values, and are told apart as a `Set` does. */
export interface CoverSets<Vertex> {
  /** H. A self-loop names its vertex twice. */
  readonly edges: Iterable<readonly Vertex[]>;
  /** P: disjoint sets, of each of which the cover has at most one vertex. */
  readonly sets?: Iterable<Iterable<Vertex>>;
  /** D: the vertices that the cover may not have. */
  readonly forbidden?: Iterable<Vertex>;
}

/** The same problem in flat arrays, with the vertex of each number. */
export function numbered<Vertex>(given: CoverSets<Vertex>): { problem: CoverProblem; vertices: Vertex[] } {
  const numbers = new Map<Vertex, number>();
  const numberOf = (vertex: Vertex) => numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1;

  const edges = listOf(given?.edges, "edges").flatMap((edge, at) => {
    const pair = listOf(edge, `edges[${at}]`);
    if (pair.length !== 2) throw invalid.value("expected a pair of vertices.", { field: `edges[${at}]` });
    return pair.map(numberOf);
  });
  const forbidden = listOf(given.forbidden ?? [], "forbidden").map(numberOf);
  // A set is numbered by its first vertex.
  const setByVertex = new Map<number, number>();
  for (const [at, set] of listOf(given.sets ?? [], "sets").entries()) {
    const members = Array.from(new Set(listOf(set, `sets[${at}]`)));
    for (const member of members) {
      if (setByVertex.has(numberOf(member))) {
        throw invalid.clash(`${quote(String(member))} is in an earlier set too. The sets of P must be disjoint.`, {
          field: `sets[${at}]`,
        });
      }
      setByVertex.set(numberOf(member), numberOf(members[0]));
    }
  }
  const setOf = new Int32Array(numbers.size).map((_, vertex) => setByVertex.get(vertex) ?? -1);
  return {
    problem: { vertexCount: numbers.size, edges: Int32Array.from(edges), setOf, forbidden: Int32Array.from(forbidden) },
    vertices: Array.from(numbers.keys()),
  };
}

function listOf<T>(items: Iterable<T>, field: string): T[] {
  if (typeof items === "object" && items?.[Symbol.iterator]) return Array.from(items);
  throw invalid.value("expected a list or a set.", { field });
}
