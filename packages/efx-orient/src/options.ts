import type { Options } from "@efx-orient/exact";
import { type Context, contextOf } from "@efx-orient/exact/internal";
import type { Fairness, TeamRules } from "@efx-orient/model";
import { PLAN_OPTIONS } from "@efx-orient/planner/internal";
import { beginCall } from "@efx-orient/solvers/internal";

/** The options of `orient`. */
export interface OrientOptions extends Omit<Options, "fairness"> {
  /** `best` is the strongest notion that has an orientation. Defaults to `efx0`. */
  readonly fairness?: Fairness | "best";
  readonly minimize?: "cost";
}

/** The options of `encode`. */
export interface EncodeOptions extends Pick<Options, "reduction" | "sums">, TeamRules {
  /** Makes it the question of `plan`, with its rules. */
  readonly comparison?: "team";
}

/** One object of options often serves several calls, so each call here passes over those of `plan`. */
export async function contextFor(options: OrientOptions & Omit<EncodeOptions, "fairness">): Promise<Context> {
  return contextOf(await beginCall(options, PLAN_OPTIONS), options);
}
