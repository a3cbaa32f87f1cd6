import type { FormulaBuilder } from "@efx-orient/sat";
import { greater, lesser } from "../bigints.js";
import { heaviestFirst, MOST_CLAUSES, type SumEncoding, tooLarge } from "./sum-encoding.js";

/** "The terms from this level on add up to at most r", which is the same statement for each r from `least` to `most`. */
interface Node {
  readonly least: bigint;
  readonly most: bigint;
  /** The variable that demands it, or the constant that it is. */
  readonly holds: number | boolean;
}

/**
 * A reduced ordered decision diagram, built as by Abío, Nieuwenhuis, Oliveras, Rodríguez-Carbonell and Mayer-Eichberger
 * (2012): bounds that mean the same share a node. Unit propagation sees every consequence. O(terms × bound) at worst.
 */
export const bdd: SumEncoding = {
  name: "bdd",
  encode(builder, literals, weights, bound) {
    const order = heaviestFirst(weights);
    const total = weights.reduce((sum, weight) => sum + weight, 0n);
    let rest = total;
    const levels = order.concat(-1).map((term): Node[] => {
      const always = { least: rest, most: 2n * total, holds: true };
      rest -= weights[term] ?? 0n;
      return [{ least: -2n * total, most: -1n, holds: false }, always];
    });

    // The path from the root, as the room that is left at each level.
    for (const rooms = [bound]; rooms.length > 0; ) {
      const level = rooms.length - 1;
      const [room, weight] = [rooms[level], weights[order[level]]];
      const [ifFalse, ifTrue] = [nodeFor(levels[level + 1], room), nodeFor(levels[level + 1], room - weight)];
      if (!ifFalse || !ifTrue) {
        rooms.push(ifFalse ? room - weight : room);
        continue;
      }
      levels[level].splice(placeOf(levels[level], room), 0, {
        least: greater(ifFalse.least, ifTrue.least + weight),
        most: lesser(ifFalse.most, ifTrue.most + weight),
        holds: branch(builder, literals[order[level]], ifFalse, ifTrue),
      });
      rooms.pop();
    }
    builder.addClause([Number(levels[0][1].holds)]);
  },
};

/** A literal that turns true only adds to the sum, so two clauses are enough. */
function branch(builder: FormulaBuilder, literal: number, ifFalse: Node, ifTrue: Node): Node["holds"] {
  if (ifFalse.holds === ifTrue.holds) return ifFalse.holds;
  if (builder.clauseCount > MOST_CLAUSES) throw tooLarge("decision diagrams");
  const holds = builder.newVariable();
  const demand = (conditions: number[], next: Node["holds"]) => {
    if (next !== true) builder.addClause(next === false ? conditions : conditions.concat(next));
  };
  demand([-holds], ifFalse.holds);
  demand([-holds, -literal], ifTrue.holds);
  return holds;
}

/** Of nodes in ascending order, the first that reaches up to `room`. */
function placeOf(nodes: readonly Node[], room: bigint): number {
  let [low, high] = [0, nodes.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle].most < room) low = middle + 1;
    else high = middle;
  }
  return low;
}

function nodeFor(nodes: readonly Node[], room: bigint): Node | undefined {
  const node = nodes[placeOf(nodes, room)];
  return node.least <= room ? node : undefined;
}

/** At most how many nodes the diagram has: a level has no more than there are sums of the terms above it, or below. */
export function sizeOfDiagram(weights: readonly bigint[], bound: bigint): number {
  const sorted = heaviestFirst(weights).map((term) => Number(weights[term]));
  const [above, below] = [sumCounts(sorted), sumCounts(sorted.toReversed())];
  return sorted.reduce((size, _, at) => size + Math.min(above[at], below[sorted.length - at], Number(bound) + 1), 0);
}

/** For each length, at most how many different sums that many of the first weights can make. They are sorted. */
function sumCounts(sorted: readonly number[]): number[] {
  const counts = [1];
  for (let at = 0, first = 0, total = 0; at < sorted.length; at++) {
    if (sorted[at] !== sorted[first]) first = at;
    total += sorted[at];
    counts.push(Math.min(counts[first] * (at - first + 2), total + 1));
  }
  return counts;
}
