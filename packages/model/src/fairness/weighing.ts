import type { Hypergraph } from "../graphs/graph.js";

/** A chore in an agent's bundle, with its cost to that agent in the instance's units. */
export interface Held {
  /** Its number, or the id of one that was done before. */
  readonly chore: number | string;
  readonly cost: bigint;
}

/** Both sides of the inequality for an agent i, against the agent j whom it envies most. */
export interface Weighing {
  /** π_i, cheapest first, and c_i(π_i). */
  readonly own: readonly Held[];
  readonly load: bigint;
  /** The chores that make up the slack, and c_i(π_i) − slack. */
  readonly without: readonly Held[];
  readonly remaining: bigint;
  /** j, and c_i(π_j). */
  readonly other: number;
  readonly otherCost: bigint;
  /** Above zero exactly when the inequality fails. */
  readonly excess: bigint;
}

/** An agent has no weighing if there is nobody of whom it may complain. */
export type Weigher = (agent: number) => Weighing | undefined;

export function sum(held: readonly Held[]): bigint {
  return held.reduce((total, { cost }) => total + cost, 0n);
}

export const byCost = (x: Held, y: Held) => (x.cost < y.cost ? -1 : Number(x.cost > y.cost));

/** Returns a function from an agent to its ends. For one agent, a pass over the ends is much quicker than grouping them all. */
export function endFinder(graph: Hypergraph): (agent: number) => Iterable<number> {
  let calls = 0;
  return (agent) => (calls++ === 0 ? endsOfOne(graph, agent) : graph.endsByAgent().of(agent));
}

function endsOfOne(graph: Hypergraph, agent: number): number[] {
  const ends: number[] = [];
  for (let end = graph.agentAt.indexOf(agent); end >= 0; end = graph.agentAt.indexOf(agent, end + 1)) {
    if (end < graph.stop(graph.choreOf(end))) ends.push(end);
  }
  return ends;
}
