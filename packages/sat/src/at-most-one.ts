import type { FormulaBuilder } from "./formula.js";

/** A way to say in clauses that at most one of some literals is true. */
export interface AtMostOne {
  readonly name: string;
  /** Gets two literals or more, in an array that is reused after the call. It may add variables. */
  encode(builder: FormulaBuilder, literals: Int32Array): void;
  /** For an encoding that grows faster than its input, so that a formula too large to hold is refused beforehand. */
  clauseCount?(literalCount: number): number;
}

/** A clause for each pair, as in Algorithm 1 of Hsu and King. O(literals²). */
export const pairwise: AtMostOne = {
  name: "pairwise",
  encode(builder, literals) {
    for (let first = 0; first < literals.length; first++) {
      for (let second = first + 1; second < literals.length; second++) {
        builder.addBinary(-literals[first], -literals[second]);
      }
    }
  },
  clauseCount: (count) => (count * (count - 1)) / 2,
};

/** The sequential encoding: each rung is true when a literal at or below it is, and forbids the next. O(literals). */
export const ladder: AtMostOne = {
  name: "ladder",
  encode(builder, literals) {
    let below = 0;
    for (let index = 0; index < literals.length; index++) {
      if (below !== 0) builder.addBinary(-below, -literals[index]);
      if (index === literals.length - 1) break;
      const rung = builder.newVariable();
      builder.addBinary(-literals[index], rung);
      if (below !== 0) builder.addBinary(-below, rung);
      below = rung;
    }
  },
};
