import { FormulaError, SolverError } from "./errors.js";
import { type Formula, satisfies } from "./formula.js";
import {
  lend,
  requireSolver,
  requireStatus,
  type Session,
  type SessionResult,
  type SolveOptions,
  type Solver,
} from "./solver.js";
import { requireFormula, requireLiterals } from "./well-formed.js";

/**
 * A session with any solver: its own if it has one, or else one that solves afresh each time, with the assumptions as
 * unit clauses. Each model is checked, and a wrong one throws a `SolverError`.
 */
export async function openSession(solver: Solver, formula: Formula): Promise<Session> {
  requireSolver(solver);
  requireFormula(formula);
  const native = await solver.openSession?.(lend(formula, solver));
  const added: number[][] = [];
  let [isClosed, isBusy] = [false, false];
  let { variableCount } = formula;
  const accept = (literals: Iterable<number>) => {
    if (isClosed) throw new FormulaError("the session is closed.");
    if (isBusy) throw new FormulaError("the session is still solving. Await that call first.");
    const list = requireLiterals(literals);
    variableCount = list.reduce((most, literal) => Math.max(most, Math.abs(literal)), variableCount);
    return list;
  };
  return {
    addClause(literals) {
      const clause = accept(literals);
      added.push(clause);
      native?.addClause(clause.slice());
    },
    async solve(options = {}) {
      if (Array.isArray(options)) throw new FormulaError("expected options, such as { assumptions: [1, -2] }.");
      const assumptions = accept(options.assumptions ?? []);
      const whole = () => extended(formula, variableCount, added.concat(assumptions.map((literal) => [literal])));
      const pending = native
        ? native.solve({ ...options, assumptions: assumptions.slice() })
        : solveAfresh(solver, whole(), assumptions, options);
      isBusy = true;
      const result = await Promise.resolve(pending).finally(() => {
        isBusy = false;
      });
      requireStatus(solver, result);
      const assumed = new Set(assumptions);
      if (
        result.status === "sat"
          ? !satisfies(whole(), result.model)
          : result.status === "unsat" && !result.failed?.every((each) => assumed.has(each))
      ) {
        throw new SolverError(
          "wrong-answer",
          `The solver "${solver.name}" gave an answer that does not fit the clauses and assumptions.`,
        );
      }
      return result;
    },
    close() {
      if (!isClosed) native?.close();
      isClosed = true;
    },
  };
}

async function solveAfresh(
  solver: Solver,
  formula: Formula,
  assumptions: number[],
  { signal, statistics }: SolveOptions,
): Promise<SessionResult> {
  const result = await solver.solve(lend(formula, solver), { signal, statistics });
  if (result?.status !== "unsat") return result;
  // An assumption whose negation occurs nowhere can always be made true, so it is not to blame.
  const opposed = new Set<number>();
  const assumed = new Set(assumptions);
  for (const literal of formula.literals) if (assumed.has(-literal)) opposed.add(-literal);
  return { ...result, failed: Array.from(assumed).filter((literal) => opposed.has(literal)) };
}

function extended(formula: Formula, variableCount: number, clauses: readonly number[][]): Formula {
  const literals = new Int32Array(
    clauses.reduce((length, clause) => length + clause.length + 1, formula.literals.length),
  );
  literals.set(formula.literals);
  let at = formula.literals.length;
  for (const clause of clauses) {
    literals.set(clause, at);
    at += clause.length + 1;
  }
  return { variableCount, clauseCount: formula.clauseCount + clauses.length, literals };
}
