import { type Formula, FormulaBuilder } from "@efx-orient/sat";
import { commonDivisor, magnitude } from "../bigints.js";
import { collect, type Program, type Row, type Term } from "../program.js";
import { type SumsName, sumEncodingOf } from "./choose.js";
import type { SumEncoding } from "./sum-encoding.js";

/**
 * The program's rows as clauses. A 0/1 variable keeps its number; a larger one is written in binary. By default, the
 * encoding of each sum is chosen by its size.
 */
export function toFormula({ uppers, rows }: Program, encoding?: SumsName | SumEncoding): Formula {
  const sums = sumEncodingOf(encoding);
  const builder = new FormulaBuilder(uppers.length - 1);
  const bits = uppers.map((upper, variable) =>
    Array.from(upper.toString(2), (_, place) => (place === 0 ? variable : builder.newVariable())),
  );
  const bitsOf = (variable: number) => bits[variable];
  uppers.forEach((upper, variable) => {
    if (variable > 0 && upper !== 1n)
      encodeRow(builder, { variables: [variable], weights: [1n], bound: upper }, bitsOf, sums);
  });
  for (const row of rows) encodeRow(builder, row, bitsOf, sums);
  return builder.build();
}

/** Adds Σ terms ≤ bound to a formula that is being built. The terms' literals are that formula's. */
export function addAtMost(builder: FormulaBuilder, terms: Iterable<Term>, bound: bigint, sums: SumEncoding): void {
  const { variables, weights, constant } = collect(terms);
  encodeRow(builder, { variables, weights, bound: bound - constant }, (variable) => [variable], sums);
}

function encodeRow(builder: FormulaBuilder, row: Row, bitsOf: (variable: number) => number[], sums: SumEncoding): void {
  // −w · x is w · ¬x − w, so every weight can be made positive.
  let room = row.bound;
  const terms = row.variables.flatMap((variable, at) =>
    bitsOf(variable).map((bit, place) => {
      const weight = row.weights[at] << BigInt(place);
      if (weight < 0n) room -= weight;
      return { literal: weight < 0n ? -bit : bit, weight: magnitude(weight) };
    }),
  );
  if (room < 0n) {
    builder.addClause([]);
    return;
  }
  for (const { literal, weight } of terms) if (weight > room) builder.addClause([-literal]);
  const fitting = terms.filter(({ weight }) => weight <= room);
  const unit = commonDivisor(fitting.map(({ weight }) => weight));
  const literals = fitting.map(({ literal }) => literal);
  const weights = fitting.map(({ weight }) => weight / unit);
  const bound = room / unit;

  const total = weights.reduce((sum, weight) => sum + weight, 0n);
  if (total <= bound) return;
  if (weights.every((weight) => total - weight <= bound)) {
    builder.addClause(literals.map((literal) => -literal));
  } else {
    sums.encode(builder, literals, weights, bound);
  }
}
