import { SolverError } from "./errors.js";
import { type Formula, type Model, satisfies } from "./formula.js";
import { checkedOnce } from "./well-formed.js";

/** What a solver has counted, under its own names, such as `conflicts`. */
export type Statistics = Readonly<Record<string, number>>;

/** A solver's answer. */
export type SatResult =
  | { readonly status: "sat"; readonly model: Model; readonly statistics?: Statistics }
  | { readonly status: "unsat"; readonly statistics?: Statistics }
  | { readonly status: "unknown"; readonly limit: "aborted" | "memory" | "gave-up"; readonly reason: string };

/** `AbortSignal`, where the DOM library or Node's types declare it. Declarations that use this need neither. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : { readonly aborted: boolean };

/** The options of one call of a solver. */
export interface SolveOptions {
  /** When it aborts, the solver stops promptly and answers `unknown`. */
  readonly signal?: Signal;
  /** Asks for `statistics` with a verdict. A solver that has none ignores it. */
  readonly statistics?: boolean;
}

/** The options of one call in a session. */
export interface SessionOptions extends SolveOptions {
  /** Literals that hold for this call only. */
  readonly assumptions?: readonly number[];
  /** After about this many conflicts the answer is `unknown`. A solver that cannot count them ignores it. */
  readonly maxConflicts?: number;
}

/** As `SatResult`, with the assumptions that are to blame for an "unsat". */
export type SessionResult =
  | (SatResult & { readonly status: "sat" | "unknown" })
  | (SatResult & {
      readonly status: "unsat";
      /** Assumptions that suffice, with the clauses, for the contradiction. They need not be minimal. */
      readonly failed: readonly number[];
    });

/** Incremental solving, as in IPASIR: a formula that grows, and is solved again and again. One call runs at a time. */
export interface Session {
  /** It may name new variables. */
  addClause(literals: Iterable<number>): void;
  /** One call at a time. Closing the session ends it as an abort does. */
  solve(options?: SessionOptions): Promise<SessionResult>;
  /** Frees the solver's memory. */
  close(): void;
}

/** The whole contract. `solve` leaves the formula unchanged, and calls do not affect each other. */
export interface Solver {
  readonly name: string;
  /** The engine and its version, which the benchmark records. */
  readonly version?: string;
  /** Set by a solver that throws a `FormulaError` for longer clauses. */
  readonly maxClauseLength?: number;
  /** Decides the formula, and leaves it unchanged. Ours reject a malformed one with a `FormulaError`. */
  solve(formula: Formula, options?: SolveOptions): Promise<SatResult>;
  /** Offered by a solver that can keep what it has learnt from one call to the next. Callers use `openSession(solver, …)`. */
  openSession?(formula: Formula): Promise<Session>;
}

type Unknown = SatResult & { readonly status: "unknown" };

/** The answer of a solver that was stopped. */
export const ABORTED: Unknown = { status: "unknown", limit: "aborted", reason: "The solver was stopped." };

/** The answer of a solver whose memory ran out. */
export function outOfMemory(solver: string, detail = ""): Unknown {
  return { status: "unknown", limit: "memory", reason: `The solver "${solver}" ran out of memory.${detail}` };
}

/** The usual slip is to pass the function that makes a solver. */
export function requireSolver(solver: Solver): void {
  if (typeof solver?.solve === "function") return;
  const remedy =
    typeof solver === "function"
      ? `Call the function that makes it: ${(solver as Solver).name}().`
      : "Pass one, such as scc() from @efx-orient/solver-scc.";
  throw new SolverError("missing", `Expected a solver, which has a method solve. ${remedy}`);
}

const readers = new WeakSet<Solver["solve"]>();

/** Marks a solver of ours that never writes to its formula, which saves a copy of it. */
export function onlyReads(solver: Solver): Solver {
  readers.add(solver.solve);
  return solver;
}

/** Checks a formula, and gives what to hand to a solver: a copy, so that its model is checked against what was really asked. */
export function lend(formula: Formula, solver: Solver): Formula {
  const checked = checkedOnce(formula);
  return readers.has(solver.solve) ? checked : { ...checked, literals: checked.literals.slice() };
}

export function requireStatus(solver: Solver, result: SatResult): void {
  if (["sat", "unsat", "unknown"].includes(result?.status)) return;
  throw new SolverError("bad-output", `The solver "${solver.name}" answered neither sat, unsat nor unknown.`);
}

/** Runs a solver on a copy of the formula, and throws a `SolverError` in place of a malformed answer or a wrong model. */
export async function solveChecked(solver: Solver, formula: Formula, options?: SolveOptions): Promise<SatResult> {
  requireSolver(solver);
  const result = await solver.solve(lend(formula, solver), options);
  requireStatus(solver, result);
  if (result.status === "sat" && !satisfies(formula, result.model)) {
    throw new SolverError(
      "wrong-answer",
      `The solver "${solver.name}" gave a model that does not satisfy the formula.`,
    );
  }
  return result;
}

/** One of the solvers that come with efx-orient. */
export type SolverName = "scc" | "logic" | "minisat" | "cadical";
