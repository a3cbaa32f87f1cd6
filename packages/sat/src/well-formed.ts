import { FormulaError } from "./errors.js";
import { type Formula, MAX_VARIABLES } from "./formula.js";

// The one check of what callers hand to solvers and sessions. A formula that was written by hand can fit its type and
// still be nonsense, on which a solver would give an answer with no meaning.

/** Solvers number the two literals of a variable in 31 bits. */
const MOST_VARIABLES = 2 ** 30 - 1;

/** What is wrong with a formula, as the rest of a sentence about it, if anything is. O(formula). */
export function flawOf(formula: Formula): string | undefined {
  const { variableCount, clauseCount, literals } = formula ?? {};
  if (literals?.[Symbol.toStringTag] !== "Int32Array") return "has no Int32Array of literals";
  if (!Number.isInteger(variableCount) || variableCount < 0 || variableCount > MOST_VARIABLES)
    return `has a variableCount of ${variableCount}`;
  let closed = 0;
  for (let at = 0; at < literals.length; at++) {
    const literal = literals[at];
    if (literal > variableCount || literal < -variableCount)
      return `has the literal ${literal} in clause ${closed + 1}, but a variableCount of ${variableCount}`;
    closed += +(literal === 0);
  }
  if (literals.length > 0 && literals[literals.length - 1] !== 0) return "has no closing 0 after its last clause";
  return closed === clauseCount ? undefined : `has ${closed} clauses, but a clauseCount of ${clauseCount}`;
}

const vouchedFor = new WeakSet<Formula>();

/** Throws a `FormulaError` for a malformed formula. */
export function requireFormula(formula: Formula): void {
  const flaw = vouchedFor.has(formula) ? undefined : flawOf(formula);
  if (flaw === undefined) return;
  throw new FormulaError(`the formula ${flaw}. Make one with createFormula([[1, -2], [2]]) or parseDimacs.`);
}

/** A checked formula that shares its literals, and is not checked again. It must go straight to code that only reads it. */
export function checkedOnce(formula: Formula): Formula {
  requireFormula(formula);
  const { variableCount, clauseCount, literals } = formula;
  const checked = { variableCount, clauseCount, literals };
  vouchedFor.add(checked);
  return checked;
}

/** The literals of a clause or of assumptions as a list, or a `FormulaError`. They may name new variables. */
export function requireLiterals(literals: Iterable<number>): number[] {
  if (!literals?.[Symbol.iterator]) throw new FormulaError("expected a list of literals, such as [1, -2].");
  const list = Array.from(literals);
  const wrong = list.findIndex(
    (literal) => literal === 0 || literal !== (literal | 0) || Math.abs(literal) > MAX_VARIABLES,
  );
  if (wrong < 0) return list;
  throw new FormulaError(`${list[wrong]} is not a literal. Use 1 to ${MAX_VARIABLES}, or their negatives.`);
}
