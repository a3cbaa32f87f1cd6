import { type Formula, FormulaError } from "@efx-orient/sat";
import { bitAt, type Pairs, POSITIVES, renumber } from "./pairs.js";

/** Rounds go on while each drops this share of the clauses, so together they take linear time. */
const LEAST_GAIN = 0.04;

const indexOf = (literal: number) => 2 * Math.abs(literal) + (literal >>> 31);

/**
 * A literal whose negation occurs nowhere is a component with no way out, and so is true. Dropping those takes passes in
 * order over sets of bits that stay in the cache, which is many times cheaper than a search. `undefined` when a clause
 * is empty. O(formula).
 */
export function trim(formula: Formula): Pairs | undefined {
  const words = (formula.variableCount >> 4) + 1;
  let occurs = new Int32Array(words);
  const pairs = pairsOf(formula, occurs);
  if (!pairs) return undefined;
  const isTrue = new Int32Array(words);
  let { length } = pairs;
  for (let before = Number.POSITIVE_INFINITY; length > 0 && length <= (1 - LEAST_GAIN) * before; ) {
    const remains = new Int32Array(words);
    before = length;
    length = dropPure(pairs.subarray(0, length), occurs, remains);
    for (let word = 0; word < words; word++) isTrue[word] |= occurs[word] & ~(occurs[word] >>> 1) & POSITIVES;
    occurs = remains;
  }
  return renumber(pairs.subarray(0, length), formula.variableCount, (model) => {
    for (let variable = 1; variable < model.length; variable++) model[variable] |= bitAt(isTrue, 2 * variable);
  });
}

function pairsOf({ literals }: Formula, occurs: Int32Array): Int32Array | undefined {
  const pairs = new Int32Array(literals.length);
  let length = 0;
  let hasEmptyClause = false;
  for (let at = 0, clause = 1; at < literals.length; at++, clause++) {
    const start = at;
    while (at < literals.length && literals[at] !== 0) at++;
    if (at - start > 2) throw tooLong(clause, at - start);
    hasEmptyClause ||= at === start;
    if (hasEmptyClause) continue;
    const first = indexOf(literals[start]);
    const second = indexOf(literals[at - 1]);
    occurs[first >> 5] |= 1 << first;
    occurs[second >> 5] |= 1 << second;
    pairs[length++] = first;
    pairs[length++] = second;
  }
  return hasEmptyClause ? undefined : pairs.subarray(0, length);
}

/** Moves the clauses that stay to the front, and marks their literals in `remains`. It has no branch to mispredict. */
function dropPure(pairs: Int32Array, occurs: Int32Array, remains: Int32Array): number {
  let length = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    const first = pairs[at];
    const second = pairs[at + 1];
    const stays = bitAt(occurs, first ^ 1) & bitAt(occurs, second ^ 1);
    remains[first >> 5] |= stays << first;
    remains[second >> 5] |= stays << second;
    pairs[length] = first;
    pairs[length + 1] = second;
    length += 2 * stays;
  }
  return length;
}

function tooLong(clause: number, length: number): FormulaError {
  return new FormulaError(
    `clause ${clause} has ${length} literals, but the solver "scc" takes at most two. The solvers "minisat", "cadical" and "logic" take any clause.`,
  );
}
