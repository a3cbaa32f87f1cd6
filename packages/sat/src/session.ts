import type { Model } from "./formula.js";
import type { SatResult, SolveOptions } from "./solver.js";

export interface SessionOptions extends SolveOptions {
  /** Literals that hold for this call only. */
  readonly assumptions?: readonly number[];
  /** After about this many conflicts the answer is `unknown`. A solver that cannot count them ignores it. */
  readonly maxConflicts?: number;
}

export type SessionResult =
  | { readonly status: "sat"; readonly model: Model }
  | {
      readonly status: "unsat";
      /** Assumptions that suffice, with the clauses, for the contradiction. They need not be minimal. */
      readonly failed: readonly number[];
    }
  | (SatResult & { readonly status: "unknown" });

/** Incremental solving, as in IPASIR: a formula that grows, and is solved again and again. One call runs at a time. */
export interface Session {
  /** It may name new variables. */
  addClause(literals: Iterable<number>): void;
  solve(options?: SessionOptions): Promise<SessionResult>;
  /** Frees the solver's memory. */
  close(): void;
}
