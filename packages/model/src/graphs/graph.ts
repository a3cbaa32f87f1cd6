/**
 * Chores with one or two possible owners. Agents and chores are numbered from 0.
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

/** Lists of numbers in one array: group g is `members[starts[g] .. starts[g + 1])`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly members: Int32Array;
  /** The members of a group, as a view. */
  of(group: number): Int32Array;
}

/**
 * Chores with any number of possible owners. The ends of chore c are numbered from `start(c)` up to, but not
 * including, `stop(c)`, as they are in the instance's `costs`. In a graph, a self-loop's second end lies in no such range.
 */
export interface Hypergraph {
  readonly agentCount: number;
  readonly choreCount: number;
  /** The agent at each end. */
  readonly agentAt: Int32Array;
  /** For each end, 1 when the chore costs that agent more than zero. */
  readonly costlyAt: Uint8Array;
  /** The same chores as a graph, when none has more than two ends. */
  readonly pairs?: ChoreGraph;
  /** The number of a chore's first end. */
  start(chore: number): number;
  /** One past the number of a chore's last end. */
  stop(chore: number): number;
  /** The chore that an end belongs to. */
  choreOf(end: number): number;
  /** The end of `chore` at which `agent` stands, or -1. */
  endAt(chore: number, agent: number): number;
  /** The first end at which the chore is free, or -1. */
  freeEnd(chore: number): number;
  /** The ends at each agent, ascending. */
  endsByAgent(): Groups;
  /** Leaves each chore that has an owner (not -1) only that end. The local rule then treats it as given to them. */
  pin(owners: Int32Array): Hypergraph;
  /** Some chores with the agents that they touch, numbered afresh. O(its own size). */
  subgraph(chores: Int32Array, options?: SubgraphOptions): Subgraph;
}

/** A hypergraph in which no chore has more than two ends. So it is with all that is cut from it. */
export interface Graph extends Hypergraph {
  readonly pairs: ChoreGraph;
  pin(owners: Int32Array): Graph;
  subgraph(chores: Int32Array, options?: SubgraphOptions): Subgraph & Graph;
}

/** What a subgraph keeps beside its chores. */
export interface SubgraphOptions {
  /** Which ends stay. Each chore must keep one. */
  readonly keepsEnd?: (end: number) => boolean;
  /** Whether one agent without chores stands for all that are left out, so that the same orientations are fair. */
  readonly keepsIdleAgent?: boolean;
}

export interface Subgraph extends Hypergraph {
  /** For each chore, agent and end, its number in the whole. */
  readonly choreOrigins: Int32Array;
  readonly agentOrigins: Int32Array;
  readonly endOrigins: Int32Array;
  /** Copies owners found for the subgraph into those of the whole, and returns the latter. -1 stays -1. */
  lift(owners: Int32Array, whole: Int32Array): Int32Array;
}
