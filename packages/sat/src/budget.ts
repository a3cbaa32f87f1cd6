import { onAbort } from "./abort.js";
import type { Formula } from "./formula.js";
import { ABORTED, type SatResult, type Solver, solveChecked } from "./solver.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const YIELD_EVERY_MS = 40;
/** How long a solver may take to clean up after its signal has aborted. */
const CLEAN_UP_MS = 500;

/** How long work may go on: until a deadline, or until the caller's signal aborts. It holds no timer between steps. */
export class Budget {
  /** As `Date.now()` counts. */
  deadline: number;
  private lastYield = Date.now();

  constructor(
    milliseconds = Number.POSITIVE_INFINITY,
    readonly callerSignal?: AbortSignal,
  ) {
    this.deadline = Date.now() + milliseconds;
  }

  get remaining(): number {
    return Math.max(this.deadline - Date.now(), 0);
  }

  get spent(): boolean {
    return this.callerSignal?.aborted === true || this.remaining === 0;
  }

  /** Why the work stopped, once the budget is spent. */
  get reason(): string {
    return this.callerSignal?.aborted ? "The search was cancelled." : "The time limit ran out.";
  }

  /** A budget for one step, of at most `milliseconds`. */
  slice(milliseconds: number): Budget {
    return new Budget(Math.min(milliseconds, this.remaining), this.callerSignal);
  }

  /** For long computations: yields to the event loop now and then, and returns whether to go on. */
  async checkpoint(): Promise<boolean> {
    if (this.isLimited && Date.now() - this.lastYield > YIELD_EVERY_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastYield = Date.now();
    }
    return !this.spent;
  }

  /** Runs `work` with a signal that aborts when the budget is spent, or with none if nothing can stop it. */
  async withSignal<T>(work: (signal?: AbortSignal) => Promise<T>): Promise<T> {
    if (!this.isLimited) return work();
    const controller = new AbortController();
    const expire = () => {
      // A timer can fire a moment before the clock reaches its time.
      this.deadline = Math.min(this.deadline, Date.now());
      controller.abort();
    };
    if (this.spent) controller.abort();
    const timer = this.remaining < LONGEST_TIMER_MS ? setTimeout(expire, this.remaining) : undefined;
    const unsubscribe = onAbort(this.callerSignal, () => controller.abort());
    try {
      return await work(controller.signal);
    } finally {
      clearTimeout(timer);
      unsubscribe();
    }
  }

  /** As `withSignal`, for a plug-in's work. One that ignores its signal is left behind, and the answer is `undefined`. */
  async orAbandon<T>(work: (signal?: AbortSignal) => Promise<T>): Promise<T | undefined> {
    return this.spent ? undefined : this.withSignal((signal) => untilAbandoned(work, signal));
  }

  /** Runs a solver within the budget and checks its model. */
  async solve(solver: Solver, formula: Formula): Promise<SatResult> {
    const result = (await this.orAbandon((signal) => solveChecked(solver, formula, { signal }))) ?? ABORTED;
    return result.status === "unknown" && this.spent ? { ...result, reason: this.reason } : result;
  }

  /** Whether anything can stop the work. */
  get isLimited(): boolean {
    return this.callerSignal !== undefined || this.remaining < LONGEST_TIMER_MS;
  }
}

function untilAbandoned<T>(work: (signal?: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe = () => {};
  return new Promise<T | undefined>((resolve, reject) => {
    unsubscribe = onAbort(signal, () => {
      timer = setTimeout(resolve, CLEAN_UP_MS, undefined);
    });
    work(signal).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    unsubscribe();
  });
}
