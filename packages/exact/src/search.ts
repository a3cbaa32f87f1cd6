// As internal.ts, but apart from it so that it loads on demand: what the planner builds its own methods from.

export { withOracle } from "./explain/oracle.js";
export { choreSelector, ownerSelector, selectorsOf, shrink } from "./explain/shrink.js";
export { namesIn } from "./explain/words.js";
export { type Limits, limitsOf, Usage } from "./question/limits.js";
export { Annealer, type Objective, type Schedule } from "./sums/annealing/annealer.js";
export { descend, levelAfter } from "./sums/annealing/descend.js";
export { BestLevels } from "./sums/bundles/best-levels.js";
export { NOISE } from "./sums/bundles/best-parts.js";
export type { Bundles } from "./sums/bundles/bundles.js";
export { bundlesOf } from "./sums/bundles/bundles-of.js";
export { dealGreedily } from "./sums/bundles/deal.js";
export { averageChore } from "./sums/bundles/weights.js";
export { constraintsOf } from "./sums/program/constraints.js";
export { FEWEST_ASIDE, type Goal } from "./sums/program/goals.js";
export { requireQuotas } from "./sums/program/team-rows.js";
export { TreeSearch } from "./sums/tree/tree-search.js";
