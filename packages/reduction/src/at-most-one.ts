import type { FormulaBuilder } from "@efx-orient/sat/internal";

/** Adds two-literal clauses that let at most one of `literals[0 .. count)` be true. */
export type AtMostOne = (builder: FormulaBuilder, literals: Int32Array, count: number) => void;

/** A clause for each pair, as in Algorithm 1. O(count²). */
export const pairwise: AtMostOne = (builder, literals, count) => {
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) builder.addBinary(-literals[first], -literals[second]);
  }
};

/** The sequential encoding: each rung is true when a literal at or below it is, and forbids the next. O(count). */
export const ladder: AtMostOne = (builder, literals, count) => {
  let below = 0;
  for (let index = 0; index < count; index++) {
    if (below !== 0) builder.addBinary(-below, -literals[index]);
    if (index === count - 1) break;
    const rung = builder.newVariable();
    builder.addBinary(-literals[index], rung);
    if (below !== 0) builder.addBinary(-below, rung);
    below = rung;
  }
};
