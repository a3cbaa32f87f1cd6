import type { Options } from "@efx-orient/exact";
import type { Fairness, TeamRules } from "@efx-orient/model";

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
