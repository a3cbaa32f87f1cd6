import { type Formula, FormulaError } from "@efx-orient/sat";

/** Variable v has the node 2v, and its negation 2v + 1. Node n points to `targets[starts[n] .. starts[n + 1])`. */
export interface Implications {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

function nodeOf(literal: number): number {
  return literal > 0 ? 2 * literal : 1 - 2 * literal;
}

/** The arcs ¬a → b and ¬b → a for each clause (a ∨ b), or `undefined` when a clause is empty. O(formula). */
export function implicationsOf({ variableCount, literals }: Formula): Implications | undefined {
  const nodeCount = 2 * variableCount + 2;
  const starts = new Int32Array(nodeCount + 1);
  let hasEmptyClause = false;
  for (let at = 0, clause = 1; at < literals.length; clause++) {
    const start = at;
    while (at < literals.length && literals[at] !== 0) starts[nodeOf(-literals[at++])]++;
    if (at - start > 2) throw tooLong(clause, at - start);
    hasEmptyClause ||= at === start;
    at++;
  }
  if (hasEmptyClause) return undefined;

  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const targets = new Int32Array(starts[nodeCount]);
  for (let at = 0; at < literals.length; ) {
    const isUnit = literals[at + 1] === 0;
    const first = nodeOf(literals[at]);
    const second = isUnit ? first : nodeOf(literals[at + 1]);
    targets[--starts[first ^ 1]] = second;
    if (!isUnit) targets[--starts[second ^ 1]] = first;
    at += isUnit ? 2 : 3;
  }
  return { starts, targets };
}

function tooLong(clause: number, length: number): FormulaError {
  return new FormulaError(
    `clause ${clause} has ${length} literals, but the solver "scc" takes at most two. The solvers "minisat", "cadical" and "logic" take any clause.`,
  );
}
