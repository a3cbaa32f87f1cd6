import { endAt, isLoop, type Problem } from "@efx-orient/model/internal";

/** Something that each of the two agents has. */
export type Both<T> = readonly [T, T];

export const AGENTS = [0, 1] as const;

/** A chore between two agents. */
export interface Item {
  readonly chore: number;
  /** Zero for an agent who is not at its ends. */
  readonly costs: Both<bigint>;
  /** The agent who must take it, or -1. */
  readonly owner: number;
}

export function itemsOf({ instance, graph }: Problem): Item[] {
  const { ends, costs, choreCount } = instance;
  return Array.from({ length: choreCount }, (_, chore) => {
    const costTo = (agent: number) => {
      const end = endAt(instance, chore, agent);
      return ends[end] === agent ? costs.units(end) : 0n;
    };
    return { chore, costs: [costTo(0), costTo(1)], owner: isLoop(graph, chore) ? graph.ends[2 * chore] : -1 };
  });
}
