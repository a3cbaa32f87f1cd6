import type { Options } from "@efx-orient/exact";
import { METHOD_OPTIONS } from "@efx-orient/exact/internal";
import type { Fairness, PastWeek, TeamRules } from "@efx-orient/model";

/** The options of `plan`. */
export interface PlanOptions extends Omit<Options, "fairness" | "reduction" | "simplify">, TeamRules {
  /** Insists on this notion, and decides it exactly. By default, the plan has the strongest that bounded work reaches. */
  readonly fairness?: Fairness;
  /** How many weeks to plan, up to 520. The running totals are fair after each. */
  readonly weeks?: number;
  /** The present division, of which the first week keeps as much as it can. An orientation is one. */
  readonly from?: PastWeek;
}

/** The options that `plan` knows, beside those of every call. */
export const PLAN_OPTIONS = [
  ...METHOD_OPTIONS,
  ...(["after", "away", "comparison", "dates", "from", "leaveOpen", "most", "people"] as const),
  ...(["rest", "shares", "start", "turns", "weeks", "zone"] as const),
] as const;
