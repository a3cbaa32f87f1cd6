import { endsOf, type ValuedGraph } from "./goods.js";

/** A good that one agent values and another may hold. */
export interface Shared {
  readonly value: bigint;
  /** The other's end. */
  readonly end: number;
}

/** The agents whom this one could envy, each with the goods that it could be envied for. O(the ends of its goods). */
export function rivalsOf({ graph, value }: ValuedGraph, agent: number): Map<number, Shared[]> {
  const rivals = new Map<number, Shared[]>();
  for (const own of graph.endsByAgent().of(agent)) {
    const worth = value(own);
    for (const end of worth > 0n ? endsOf(graph, graph.choreOf(own)) : []) {
      if (end === own) continue;
      const shared = { value: worth, end };
      if (!rivals.get(graph.agentAt[end])?.push(shared)) rivals.set(graph.agentAt[end], [shared]);
    }
  }
  return rivals;
}

export const totalOf = (shared: readonly Shared[]) => shared.reduce((sum, { value }) => sum + value, 0n);
