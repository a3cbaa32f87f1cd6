import { FormulaBuilder, longestClause } from "@efx-orient/sat";
import { atMostOneChecks } from "@efx-orient/sat/conformance";
import { AT_MOST_ONE } from "@efx-orient/sat/internal";
import { describe, expect, test } from "vitest";
import { checkSums } from "../dist/conformance/sums.js";

const CLAUSES_FOR_100 = { ladder: 296, pairwise: 4950, binary: 700, product: 258, commander: 296, bimander: 650 };

describe.each(AT_MOST_ONE)("$name", (encoding) => {
  test.each(atMostOneChecks(encoding))("$name", { tags: "long" }, ({ run }) => run());

  test("allows any one of up to 18 literals, and no two", () => {
    for (let count = 1; count <= 18; count++) {
      const literals = Array.from({ length: count }, (_, at) => at + 1);
      const pairs = literals.flatMap((first, at) => literals.slice(0, at).map((second) => [first, second]));
      const check = () =>
        checkSums(
          [{ literals, weights: literals.map(() => 1n), bound: 1n }],
          [[]].concat(
            literals.map((each) => [each]),
            pairs,
          ),
          (builder) => encoding.encode(builder, Int32Array.from(literals)),
          () => `at most one of ${count}`,
        );
      expect(check).not.toThrow();
    }
  });

  test("stays in 2SAT, with as many clauses as it says", () => {
    const builder = new FormulaBuilder(100);
    encoding.encode(
      builder,
      Int32Array.from({ length: 100 }, (_, at) => at + 1),
    );
    const want = CLAUSES_FOR_100[encoding.name];
    expect([longestClause(builder.build()), builder.clauseCount, encoding.clauseCount?.(100) ?? want]).toEqual([
      2,
      want,
      want,
    ]);
  });
});
