import type { Subgraph } from "../graphs/graph.js";
import type { Orientation } from "../orientations/orientation.js";
import type { Notion } from "./notions/notion.js";
import type { Weigher } from "./weighing.js";

/** No agent may hold more than its limit of these chores. */
export interface Quota {
  /** The rule that it comes from. An `aim` is a planner's own wish, and no reason why someone could not take a chore. */
  readonly rule: "most" | "slot" | "people" | "rest" | "turns" | "nobody" | "aim";
  /** The chore or the slots that it is about. */
  readonly names: readonly string[];
  readonly chores: ArrayLike<number> & Iterable<number>;
  /** `Infinity` for an agent whom it does not bind. */
  limitOf(agent: number): number;
  /** Sets of slots that have the same phase share no slot. Rest has the phases from 0, and hours those below. */
  readonly phase?: number;
}

/** Chores that were done before. They count in every bundle, and nobody could take them. Costs are in `units`. */
export interface Past {
  loadOf(agent: number): bigint;
  /** For each other agent, how much more its past costs in this agent's eyes than in its own. */
  correctionsOf(agent: number): ReadonlyMap<number, bigint>;
  /** Up to `count` of the agent's costliest chores, the costliest first. */
  greatestOf(agent: number, count: number): readonly { readonly id: string; readonly cost: bigint }[];
  /** How often the agent has had its turn at the chore of this name. */
  turnsAt(name: string, agent: number): number;
  /** How many slots have passed since the agent's last chore. */
  slotsSince(agent: number): number;
  /** When its last chore ends, on the clock of the coming week's slots. */
  busyUntil(agent: number): number;
}

/**
 * How an agent weighs its bundle against another's: what that one costs in its eyes, and whom it may complain of. The
 * notion then says how much slack it gets. All that the packages know of a comparison is here.
 */
export interface Comparison {
  /** What it adds to the paper's question. A method proves nothing until it has declared its claims for each. */
  readonly features: readonly string[];
  /** The definition, for an orientation with these fixed owners or -1. Only the checker calls it. */
  weigher(orientation: Orientation, notion: Notion, given?: Int32Array): Weigher;
  /** Both sides of the inequality are divided by the share of the bundle's holder. */
  shareOf(agent: number): bigint;
  readonly quotas: readonly Quota[];
  readonly past?: Past;
  /** What a notion guarantees under it, as a clause in plain words. */
  guarantee(notion: Notion): string;
  /** The rules beside fairness that an orientation breaks, a sentence each. Only the checker calls it. */
  breachesIn(orientation: Orientation): string[];
  /** The same comparison for some of the chores, numbered as in that piece. */
  within(piece: Subgraph): Comparison;
}
