import type { Subgraph } from "../graph.js";
import type { Orientation } from "../orientation.js";

/**
 * How an agent weighs its bundle against another's: what that one costs in its eyes, and whom it may complain of. The
 * notion then says how much slack it gets. All that the packages know of a comparison is here.
 */
export interface Comparison {
  /** What it adds to the paper's question. A method proves nothing until it has declared its claims for each. */
  readonly features: readonly string[];
  /** Whether a chore that an agent cannot do costs, in its eyes, what it costs the owner. Otherwise it costs nothing. */
  readonly takesOwnersWord: boolean;
  /** Both sides of the inequality are divided by the share of the bundle's holder. */
  shareOf(agent: number): bigint;
  /** The rules beside fairness that an orientation breaks, a sentence each. Only the checker calls it. */
  breachesIn(orientation: Orientation): string[];
  /** The same comparison for some of the chores, numbered as in that piece. */
  within(piece: Subgraph): Comparison;
}
