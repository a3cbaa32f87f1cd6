import type { SumEncoding, SumsName } from "@efx-orient/linear";
import type { Rules } from "@efx-orient/model";
import type { Signal, Solver, SolverName } from "@efx-orient/sat";
import type { GoodsFairness } from "./fairness.js";
import type { GoodsReduction } from "./reduction/reduction.js";

/** The options of every call on goods. */
export interface GoodsOptions extends Pick<Rules, "give"> {
  /** Defaults to `efx0`. */
  readonly fairness?: GoodsFairness;
  /** Any solver that takes long clauses. Defaults to `cadical`. */
  readonly solver?: SolverName | Solver;
  /** `thresholds`, alone or with an encoding of "at most one" as in `thresholds-ladder`, or one of your own. */
  readonly reduction?: "thresholds" | `thresholds-${string}` | GoodsReduction;
  /** How weighted sums become clauses. Defaults to `auto`, which chooses for each sum by its size. */
  readonly sums?: SumsName | SumEncoding;
  /**
   * Whether to settle harmless choices and try a round robin before encoding. On by default, but off when a solver, a
   * reduction or an encoding is given, so that it does the work.
   */
  readonly simplify?: boolean;
  /** Set to false to get "none" without working out who cannot be content. */
  readonly explain?: boolean;
  /** When it passes, the answer is `unknown`. */
  readonly timeoutSeconds?: number;
  /** Has the same effect as the timeout when it aborts. */
  readonly signal?: Signal;
  /** Told, in a few words, what a long search is doing. */
  readonly onProgress?: (stage: string) => void;
}
