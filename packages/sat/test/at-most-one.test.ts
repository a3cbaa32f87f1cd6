import { FormulaBuilder, longestClause } from "@efx-orient/sat";
import { atMostOneChecks } from "@efx-orient/sat/conformance";
import { AT_MOST_ONE, isRefuted } from "@efx-orient/sat/internal";
import { describe, expect, test } from "vitest";

const CLAUSES_FOR_100 = { ladder: 296, pairwise: 4950, binary: 700, product: 258, commander: 296, bimander: 650 };

describe.each(AT_MOST_ONE)("$name", (encoding) => {
  test.each(atMostOneChecks(encoding))("$name", { tags: "long" }, ({ run }) => run());

  test("allows any one of up to 18 literals, and no two", () => {
    for (let count = 1; count <= 18; count++) {
      const literals = Int32Array.from({ length: count }, (_, at) => at + 1);
      const allows = (chosen) => {
        const builder = new FormulaBuilder(count);
        encoding.encode(builder, literals);
        for (const literal of literals) builder.addClause([chosen.includes(literal) ? literal : -literal]);
        return !isRefuted(builder.build());
      };
      expect(allows([]), `none of ${count}`).toBe(true);
      for (const first of literals) {
        const partners = Array.from(literals.subarray(0, first)).filter((second) => allows([first, second]));
        expect(partners, `${first} of ${count}`).toEqual([first]);
      }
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
