import type { FormulaBuilder } from "@efx-orient/sat";
import { heaviestFirst, MOST_CLAUSES, type SumEncoding, tooLarge } from "./sum-encoding.js";

/** For each sum that some of a group's terms can make, a literal that they force. */
type Sums = Map<bigint, number>;

/**
 * The generalised totalizer of Joshi, Martins and Manquinho (2015): groups of terms are merged in a balanced tree.
 * It grows with the square of the number of different sums, so it suits few different weights.
 */
export const totalizer: SumEncoding = {
  name: "totalizer",
  encode(builder, literals, weights, bound) {
    // The last terms stay nearest to the root, where heavy ones add the fewest sums.
    let groups = heaviestFirst(weights)
      .reverse()
      .map((term): Sums => new Map([[weights[term], literals[term]]]));
    while (groups.length > 1) {
      const isRoot = groups.length === 2;
      groups = groups.flatMap((group, at, all) =>
        at % 2 === 1 ? [] : at + 1 < all.length ? merge(builder, group, all[at + 1], bound, isRoot) : group,
      );
    }
  },
};

/** Forbids the pairs that pass the bound. Nothing reads the sums of the root, so it gets no others. */
function merge(builder: FormulaBuilder, left: Sums, right: Sums, bound: bigint, isRoot: boolean): Sums {
  if (builder.clauseCount + (left.size + 1) * (right.size + 1) > MOST_CLAUSES) throw tooLarge("totalizers");
  const sums: Sums = new Map();
  const force = (conditions: number[], sum: bigint) => {
    if (sum > bound) builder.addClause(conditions);
    if (sum > bound || isRoot) return;
    const reached = sums.get(sum) ?? builder.newVariable();
    sums.set(sum, reached);
    builder.addClause(conditions.concat(reached));
  };
  for (const side of [left, right]) for (const [sum, literal] of side) force([-literal], sum);
  for (const [sum, literal] of left) for (const [more, other] of right) force([-literal, -other], sum + more);
  return sums;
}
