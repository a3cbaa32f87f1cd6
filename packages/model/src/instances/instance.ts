import type { ChoreGraph } from "../graphs/graph.js";
import type { Costs } from "../values/costs.js";
import type { Names } from "../values/names.js";
import type { TeamSheet } from "./sheet.js";

/**
 * What a set of its own chores costs an agent, when that is not a sum. It must not fall when a chore is added,
 * and chores that each cost nothing must cost nothing together.
 */
export type Valuation = (agent: string, chores: readonly string[]) => number;

/**
 * Agents, chores and costs. Treat its arrays as read-only. If some chore has more than two possible owners, it is no
 * graph, and reading `ends` or `costly` throws an `InputError`. `hypergraphOf` gives the ends of any instance.
 */
export interface Instance extends ChoreGraph {
  readonly agents: Names;
  readonly chores: Names;
  readonly costs: Costs;
  /** When present, `costs` holds its values for single chores. */
  readonly valuation?: Valuation;
  /** Shares, limits and slots, if it has any. Only `plan` uses them. */
  readonly team?: TeamSheet;
}
