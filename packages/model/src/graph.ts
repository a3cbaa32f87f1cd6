/**
 * Who shares which chore, and to whom it is costly. Agents and chores are numbered from 0.
 * Chore c has the two **ends** 2c and 2c + 1, so `end >> 1` is an end's chore and `end ^ 1` the opposite end.
 * Both ends of a self-loop have the same agent and cost.
 */
export interface ChoreGraph {
  readonly agentCount: number;
  readonly choreCount: number;
  /** The agent at each end. */
  readonly ends: Int32Array;
  /** For each end, 1 when the chore costs that agent more than zero. */
  readonly costly: Uint8Array;
}

export function isLoop({ ends }: ChoreGraph, chore: number): boolean {
  return ends[2 * chore] === ends[2 * chore + 1];
}

export function isCostlyToBoth({ costly }: ChoreGraph, chore: number): boolean {
  return (costly[2 * chore] & costly[2 * chore + 1]) === 1;
}

/** The end of `chore` at which `agent` stands. */
export function endAt({ ends }: ChoreGraph, chore: number, agent: number): number {
  return ends[2 * chore] === agent ? 2 * chore : 2 * chore + 1;
}

/** The numbers below `count` that pass a test, ascending. */
export function select(count: number, keep: (index: number) => boolean): Int32Array {
  const kept = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (keep(index)) kept[length++] = index;
  return kept.subarray(0, length);
}

/** Gives each chore to an end at which it is free, if it has one. */
export function giveToFreeEnds(graph: ChoreGraph): Int32Array {
  const owners = new Int32Array(graph.choreCount);
  for (let chore = 0; chore < owners.length; chore++) owners[chore] = graph.ends[lighterEnd(graph, chore)];
  return owners;
}

/** The first end of a chore, unless only the second is free. */
export function lighterEnd({ costly }: ChoreGraph, chore: number): number {
  return 2 * chore + (costly[2 * chore] & ~costly[2 * chore + 1]);
}
