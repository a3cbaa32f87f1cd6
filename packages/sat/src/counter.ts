import type { FormulaBuilder } from "./formula.js";

/**
 * Σ weights[i] · literals[i] ≤ bound, with a variable for "the first i terms reach s". Unit propagation sees every
 * consequence. No weight is above the bound. O(terms × bound).
 */
export function encodeByCounter(
  builder: FormulaBuilder,
  literals: readonly number[],
  weights: number[],
  bound: number,
): void {
  let reached: number[] = [];
  literals.forEach((literal, at) => {
    const weight = weights[at];
    const overflow = bound + 1 - weight;
    if (overflow <= reached.length) builder.addBinary(-literal, -reached[overflow - 1]);
    if (at === literals.length - 1) return;
    const next = Array.from({ length: Math.min(reached.length + weight, bound) }, () => builder.newVariable());
    next.forEach((variable, less) => {
      if (less < reached.length) builder.addBinary(-reached[less], variable);
      builder.addClause(less < weight ? [-literal, variable] : [-literal, -reached[less - weight], variable]);
    });
    reached = next;
  });
}
