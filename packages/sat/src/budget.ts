import type { Formula } from "./formula.js";
import { ABORTED, type SatResult, type Solver, solveChecked } from "./solver.js";

const LONGEST_TIMER = 2 ** 31 - 1;
const BREATH_MS = 40;

/** How long work may go on: until a deadline, or until the caller's signal aborts. */
export class Budget {
  /** Aborts at either. Absent when nothing can stop the work. */
  readonly signal?: AbortSignal;
  private readonly deadline: number;
  private lastBreath = Date.now();

  constructor(
    milliseconds = Number.POSITIVE_INFINITY,
    readonly callerSignal?: AbortSignal,
  ) {
    this.deadline = Date.now() + milliseconds;
    this.signal = callerSignal;
    if (milliseconds >= LONGEST_TIMER) return;
    // Not AbortSignal.timeout, which Node 20 may collect before it fires when only AbortSignal.any refers to it.
    const timer = new AbortController();
    setTimeout(() => timer.abort(), milliseconds).unref?.();
    this.signal = callerSignal ? AbortSignal.any([timer.signal, callerSignal]) : timer.signal;
  }

  get remaining(): number {
    return Math.max(this.deadline - Date.now(), 0);
  }

  get spent(): boolean {
    return this.signal?.aborted === true || this.remaining === 0;
  }

  /** Why the work stopped, once the budget is spent. */
  get reason(): string {
    return this.callerSignal?.aborted ? "The search was cancelled." : "The time limit ran out.";
  }

  /** A budget for one step, of at most `milliseconds`. */
  part(milliseconds: number): Budget {
    return new Budget(Math.min(milliseconds, this.remaining), this.callerSignal);
  }

  /** Lets timers and signals run now and then during a long computation. Returns whether to go on. */
  async breathe(): Promise<boolean> {
    if (this.signal && Date.now() - this.lastBreath > BREATH_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastBreath = Date.now();
    }
    return !this.spent;
  }

  /** Runs a solver within the budget and checks its model. It does not wait for a solver that ignores its signal. */
  async solve(solver: Solver, formula: Formula): Promise<SatResult> {
    const { signal } = this;
    let stop = () => {};
    const stopped = new Promise<SatResult>((resolve) => {
      // A solver that does listen gets a moment to clean up first.
      stop = () => setTimeout(resolve, 500, ABORTED).unref?.();
    });
    signal?.addEventListener("abort", stop);
    try {
      const result = this.spent ? ABORTED : await Promise.race([solveChecked(solver, formula, { signal }), stopped]);
      return result.status === "unknown" && this.spent ? { ...result, reason: this.reason } : result;
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  }
}
