// By path, since the tests of `sat` depend on this package.

import { checksOf } from "../../packages/sat/dist/conformance/tools.js";
import { type ConformanceCheck, conformanceChecks } from "../../packages/sat/dist/conformance.js";
import { createFormula, type Formula, openSession, type Session, type Solver } from "../../packages/sat/dist/index.js";

const byHand = (variableCount: number, clauseCount: number, ...literals: number[]) => ({
  variableCount,
  clauseCount,
  literals: Int32Array.from(literals),
});

const MALFORMED = {
  "a variable past its variableCount": byHand(1, 1, 2, 0),
  "a contradiction past its variableCount": byHand(1, 2, 2, 0, -2, 0),
  "a negated variable past its variableCount": byHand(1, 1, -(2 ** 31), 0),
  "a last clause that is not closed": byHand(1, 1, 1, 0, -1),
  "a wrong clauseCount": byHand(1, 1, 1, 0, -1, 0),
  "a negative variableCount": byHand(-1, 0),
  "a variableCount that is not whole": byHand(1.5, 1, 1, 0),
  "clauses in place of a formula": [[1], [-1]],
  "no formula": undefined,
};

/**
 * The public suite, and what only our own adapters promise: that they refuse malformed input. The contract does not ask
 * that of others, whose formulas `solveChecked` and `openSession` check for them.
 */
export function checksOfOurSolver(solver: Solver): ConformanceCheck[] {
  const openers = [(formula: Formula) => openSession(solver, formula)].concat(solver.openSession ?? []);
  const ofFormulas = Object.entries(MALFORMED).map(([flaw, malformed]) => [
    `refuses ${flaw}`,
    async () => {
      const formula = malformed as Formula;
      await requireRefusal(() => solver.solve(formula));
      await requireRefusal(() => solver.solve(formula, { signal: new AbortController().signal }));
      for (const open of openers) await requireRefusal(() => open(formula));
    },
  ]);
  const refusesLiterals = async (session: Session) => {
    for (const literal of [0, 1.5, 2 ** 31]) {
      await requireRefusal(() => session.addClause([1, literal]));
      await requireRefusal(() => session.solve({ assumptions: [literal] }));
    }
    session.close();
  };
  return conformanceChecks(solver).concat(
    checksOf({
      ...Object.fromEntries(ofFormulas),
      "refuses in a session what is no literal": async () => {
        for (const open of openers) await refusesLiterals(await open(createFormula([[1]])));
      },
    }),
  );
}

async function requireRefusal(call: () => unknown): Promise<void> {
  try {
    await call();
  } catch (error) {
    if (Object(error).name === "FormulaError") return;
    throw error;
  }
  throw new Error("Expected a FormulaError, but the input was accepted.");
}
