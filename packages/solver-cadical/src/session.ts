import type { Formula, Session, SessionOptions, SessionResult } from "@efx-orient/sat";
import { ABORTED, outOfMemory } from "@efx-orient/sat/adapter";
import { requireFormula, requireLiterals } from "@efx-orient/sat/internal";
import { acquire, addFormula, GAVE_UP, isAbort, modelOf, statisticsOf } from "./engine.js";

/** Under a signal, the search yields to the event loop after this many conflicts. What it has learnt is kept. */
const CONFLICTS_IN_A_SLICE = 2000;

/** A session keeps its solver, so it stays in this thread and does not hold a worker of the pool between calls. */
export async function openSession(formula: Formula): Promise<Session> {
  requireFormula(formula);
  const { solver, release } = await acquire(formula);
  let { variableCount } = formula;
  let [isFull, isClosed] = [false, false];
  const guarded = <T>(step: () => T): T | undefined => {
    try {
      return isFull ? undefined : step();
    } catch (error) {
      if (!isAbort(error)) throw error;
      isFull = true;
      return undefined;
    }
  };
  const declare = (literals: readonly number[]) => {
    variableCount = literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), variableCount);
    solver.ensureVars(variableCount);
  };
  guarded(() => addFormula(solver, formula));

  async function solve({
    assumptions = [],
    signal,
    statistics,
    maxConflicts = Infinity,
  }: SessionOptions = {}): Promise<SessionResult> {
    const assumed = requireLiterals(assumptions);
    guarded(() => declare(assumed));
    for (let left = maxConflicts; left > 0; left -= CONFLICTS_IN_A_SLICE) {
      if (signal?.aborted || isClosed) return ABORTED;
      const status = guarded(() =>
        solver.solve({ assumptions: assumed, conflicts: Math.min(left, CONFLICTS_IN_A_SLICE) }),
      );
      if (status === undefined) return outOfMemory("cadical");
      const counted = () => statistics && { statistics: statisticsOf(solver) };
      if (status === "satisfiable") return { status: "sat", model: modelOf(solver, variableCount), ...counted() };
      if (status === "unsatisfiable") return { status: "unsat", failed: solver.failedAssumptions(), ...counted() };
      if (signal) await new Promise((resolve) => setTimeout(resolve));
    }
    return GAVE_UP;
  }
  return {
    addClause(literals) {
      const clause = requireLiterals(literals);
      guarded(() => declare(clause));
      guarded(() => solver.addClause(clause));
    },
    solve,
    close() {
      if (!isClosed && !solver.disposed) guarded(release);
      isClosed = true;
    },
  };
}
