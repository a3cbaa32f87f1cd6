import { FormulaError } from "./errors.js";

/** A formula in conjunctive normal form. Variables count from 1, and the literal -v negates variable v. */
export interface Formula {
  readonly variableCount: number;
  readonly clauseCount: number;
  /** The clauses one after another, each closed by 0, as in DIMACS. */
  readonly literals: Int32Array;
}

/** `model[v]` is 1 when variable v is true, else 0. Entry 0 is unused. */
export type Model = Uint8Array;

export const MAX_VARIABLES = 100_000_000;

/** Collects clauses in one growing typed array. A literal of a variable that it has not given out is a `FormulaError`. */
export class FormulaBuilder {
  clauseCount = 0;
  private literals = new Int32Array(64);
  private length = 0;

  /** Variables 1 to `variableCount` exist from the start. */
  constructor(public variableCount = 0) {}

  /** The number of a variable that no clause has yet. */
  newVariable(): number {
    return ++this.variableCount;
  }

  /** Adds a literal to the open clause, or closes that clause with 0. */
  add(literal: number): void {
    if ((literal | 0) !== literal || Math.abs(literal) > this.variableCount) throw this.refusal(literal);
    if (this.length === this.literals.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.literals);
      this.literals = larger;
    }
    this.literals[this.length++] = literal;
    if (literal === 0) this.clauseCount++;
  }

  /** Demands that one of the literals is true. */
  addClause(literals: Iterable<number>): void {
    for (const literal of literals) {
      if (literal === 0) throw this.refusal(literal);
      this.add(literal);
    }
    this.add(0);
  }

  /** As `addClause` for two literals, with no array. */
  addBinary(first: number, second: number): void {
    if (first === 0 || second === 0) throw this.refusal(0);
    this.add(first);
    this.add(second);
    this.add(0);
  }

  /** The formula so far. It shares its literals with the builder. */
  build(): Formula {
    const { variableCount, clauseCount } = this;
    return { variableCount, clauseCount, literals: this.literals.subarray(0, this.length) };
  }

  private refusal(literal: number): FormulaError {
    return new FormulaError(
      `clause ${this.clauseCount + 1}: ${literal} is not a literal of the ${this.variableCount} variables. Get new ones from newVariable.`,
    );
  }
}

/** A formula from lists of literals. It has `variableCount` variables, or more if the clauses name more. */
export function createFormula(clauses: Iterable<Iterable<number>>, variableCount = 0): Formula {
  const builder = new FormulaBuilder(variableCount);
  for (const clause of clauses) {
    for (const literal of clause) {
      if (!Number.isInteger(literal) || literal === 0 || Math.abs(literal) > MAX_VARIABLES) {
        throw new FormulaError(
          `clause ${builder.clauseCount + 1}: ${literal} is not a literal. Use 1 to ${MAX_VARIABLES}, or their negatives.`,
        );
      }
      builder.variableCount = Math.max(builder.variableCount, Math.abs(literal));
      builder.add(literal);
    }
    builder.add(0);
  }
  return builder.build();
}

/** Each clause, as a view of the formula's literals. */
export function* clausesOf({ literals }: Formula): Generator<Int32Array> {
  for (let start = 0, end = 0; end < literals.length; end++) {
    if (literals[end] !== 0) continue;
    yield literals.subarray(start, end);
    start = end + 1;
  }
}

/** The most literals in a clause: what a solver's `maxClauseLength` must allow. */
export function longestClause({ literals }: Formula): number {
  let longest = 0;
  for (let start = 0, end = 0; end < literals.length; end++) {
    if (literals[end] !== 0) continue;
    longest = Math.max(longest, end - start);
    start = end + 1;
  }
  return longest;
}

/** The same formula with at most two literals in a clause, if it gets there without repeated literals and tautologies. */
export function asTwoSat(formula: Formula): Formula | undefined {
  if (longestClause(formula) <= 2) return formula;
  const builder = new FormulaBuilder(formula.variableCount);
  for (const clause of clausesOf(formula)) {
    const literals = new Set(clause);
    if (clause.some((literal) => literals.has(-literal))) continue;
    if (literals.size > 2) return undefined;
    builder.addClause(literals);
  }
  return builder.build();
}

/** Whether the model gives every variable a value and makes every clause true. O(formula). */
export function satisfies({ variableCount, literals }: Formula, model: Model): boolean {
  if (!(model?.length > variableCount)) return false;
  for (let variable = 1; variable <= variableCount; variable++) {
    if (model[variable] !== 0 && model[variable] !== 1) return false;
  }
  let satisfied = false;
  for (let at = 0; at < literals.length; at++) {
    const literal = literals[at];
    if (literal === 0 && !satisfied) return false;
    satisfied = literal !== 0 && (satisfied || model[Math.abs(literal)] === +(literal > 0));
  }
  return true;
}
