import { type Fairness, InputError, type Rules } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { direct, paper, paperPairwise, type Reduction } from "@efx-orient/reduction";
import type { Solver } from "@efx-orient/sat";
import { Budget } from "@efx-orient/sat/internal";

export type ReductionName = "direct" | "paper" | "paper-pairwise";

export interface Options extends Rules {
  /** Without one, `scc` takes 2SAT, and hubs go to whichever engine suits them. */
  readonly solver?: Solver;
  /** Defaults to `direct`. */
  readonly reduction?: ReductionName | Reduction;
  /**
   * Whether to settle forced and harmless choices on the graph before encoding. On by default, but off when `solver` or
   * `reduction` is given, so that they do the work.
   */
  readonly simplify?: boolean;
  /** Set to false to get "none" without working out its conflict. */
  readonly explain?: boolean;
  /** When it passes, the answer is `unknown`, or the best so far with `optimal: false`. */
  readonly timeoutSeconds?: number;
  /** Has the same effect as the timeout when it aborts. */
  readonly signal?: AbortSignal;
  /** Told, in a few words, what a long search is doing. */
  readonly onProgress?: (stage: string) => void;
}

export interface OrientOptions extends Omit<Options, "fairness"> {
  /** `best` is the strongest notion that has an orientation. Defaults to `efx0`. */
  readonly fairness?: Fairness | "best";
  readonly minimize?: "cost";
}

/** Options that have been checked, with a running clock. */
export interface Settings extends Omit<Options, "fairness" | "give" | "reduction"> {
  readonly reduction?: Reduction;
  readonly budget: Budget;
}

/** The time that the fairest, the cheapest and a repair get by default. They have an answer to fall back on. */
const OPTIMISING_SECONDS = 30;

export function settingsOf(options: Omit<Options, "fairness">): Settings {
  const { solver, timeoutSeconds = Number.POSITIVE_INFINITY, signal } = options;
  if (solver !== undefined && typeof solver?.solve !== "function") {
    throw new InputError("expected a solver, such as minisat() from @efx-orient/solver-minisat-wasm.", {
      field: "solver",
    });
  }
  if (typeof timeoutSeconds !== "number" || !(timeoutSeconds >= 0)) {
    throw new InputError("expected a number of seconds, 0 or more.", { field: "timeoutSeconds" });
  }
  return { ...options, reduction: reductionOf(options.reduction), budget: new Budget(1000 * timeoutSeconds, signal) };
}

/** The settings for improving on an answer: with the default time limit, unless the user set one. */
export function forOptimising(settings: Settings): Settings {
  if (settings.timeoutSeconds !== undefined) return settings;
  return { ...settings, timeoutSeconds: OPTIMISING_SECONDS, budget: settings.budget.part(1000 * OPTIMISING_SECONDS) };
}

/** What `exact` needs of the settings. A solver that takes only 2SAT is of no use to it. */
export function searchOf({ budget, solver, onProgress }: Settings) {
  return { budget, solver: solver?.maxClauseLength === undefined ? solver : undefined, report: onProgress };
}

function reductionOf(reduction: Options["reduction"]): Reduction | undefined {
  if (reduction === undefined || (typeof reduction === "object" && typeof reduction?.reduce === "function"))
    return reduction;
  const known = [direct, paper, paperPairwise].find(({ name }) => name === reduction);
  if (known) return known;
  throw new InputError(`there is no reduction ${quote(String(reduction))}. Use direct, paper or paper-pairwise.`);
}
