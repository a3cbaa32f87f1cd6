import type { Pairs } from "./pairs.js";

// Following an arc is a read from a random place in memory, and the search cannot go on until that is done. So all
// that the search needs of a node lies in one record, and most nodes have so few arcs that those fit there too.

/** The fields of a record. A node is the index of its record. 0 is no node, and no link. */
export const RANK = 0;
export const FIRST_ARC = 1;
export const LINK = 3;
export const RECORD = 4;

export interface Implications {
  /** For each node: its rank in the search, its first two arcs, and a link into `overflow`. */
  readonly nodes: Int32Array;
  /** Pairs for the further arcs: a node, and the next link. */
  readonly overflow: Int32Array;
}

export const nodeOf = (literal: number) => (2 * Math.abs(literal) + (literal >>> 31)) * RECORD;
export const negationOf = (node: number) => node ^ RECORD;

/** The arcs ¬a → b and ¬b → a for each clause (a ∨ b). O(formula). */
export function implicationsOf({ variableCount, pairs }: Pairs): Implications {
  // Fresh memory that is read before it is written faults twice. What `overflow` does not use is never touched.
  const nodes = new Int32Array(nodeOf(variableCount + 1)).fill(0);
  const overflow = new Int32Array(2 * pairs.length + 4);
  // No branch depends on a record, so the processor can wait for many records at once.
  for (let at = 0, free = 2; at < pairs.length; at++) {
    const from = negationOf(pairs[at] * RECORD);
    const evicted = nodes[from + FIRST_ARC + 1];
    const ifEvicted = (0 - evicted) >> 31;
    overflow[free] = evicted;
    overflow[free + 1] = nodes[from + LINK];
    nodes[from + FIRST_ARC + 1] = nodes[from + FIRST_ARC];
    nodes[from + FIRST_ARC] = pairs[at ^ 1] * RECORD;
    nodes[from + LINK] = free & ifEvicted;
    free += 2 & ifEvicted;
  }
  return { nodes, overflow };
}
