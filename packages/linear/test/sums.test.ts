import { adder, bdd, ProgramBuilder, toFormula, totalizer } from "@efx-orient/linear";
import { conformanceChecks } from "@efx-orient/linear/conformance";
import { SUMS_NAMES, sumEncodingOf } from "@efx-orient/linear/internal";
import { openSession } from "@efx-orient/sat";
import { cadical } from "@efx-orient/solver-cadical";
import { fc, forAll } from "@efx-orient/testing";
import { describe, expect, test } from "vitest";

const rowOf = (weights, bound) => {
  const program = new ProgramBuilder();
  program.atMost(
    weights.map((weight) => [weight, program.newVariable()]),
    bound,
  );
  return program;
};

const weightsUpTo = (most) => fc.array(fc.noBias(fc.bigInt(-most, most)), { minLength: 3, maxLength: 7 });
const rows = fc.tuple(
  fc.oneof(weightsUpTo(4n), weightsUpTo(900n), weightsUpTo(2n ** 70n)),
  fc.nat(127),
  fc.bigInt(-1n, 1n),
);

test.each(["auto", adder, bdd, totalizer])("encoding %# allows exactly the values that keep the bound", (sums) =>
  forAll(rows, 60, async ([weights, tight, offset]) => {
    const sumOf = (pattern) => weights.reduce((sum, weight, at) => ((pattern >> at) & 1 ? sum + weight : sum), 0n);
    const bound = sumOf(tight) + offset;
    const session = await openSession(cadical(), toFormula(rowOf(weights, bound), sums));
    for (let pattern = 0; pattern < 1 << weights.length; pattern++) {
      const assumptions = weights.map((_, at) => ((pattern >> at) & 1 ? at + 1 : -at - 1));
      expect((await session.solve({ assumptions })).status).toBe(sumOf(pattern) <= bound ? "sat" : "unsat");
    }
    session.close();
  }),
);

const scattered = (count, most) =>
  Array.from({ length: count }, (_, at) => 1 + (((at + 1) ** 3 * 2_654_435_761) % most));
const half = (weights) => Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);

test("by default a small sum gets a diagram, and a large one an adder", () => {
  const [small, large] = [scattered(20, 50), scattered(60, 999_983)].map((weights) => rowOf(weights, half(weights)));
  expect(toFormula(small)).toEqual(toFormula(small, "bdd"));
  expect(toFormula(small)).not.toEqual(toFormula(small, "adder"));
  expect(toFormula(large)).toEqual(toFormula(large, "adder"));
});

test("a formula too large to hold is refused", () => {
  const weights = scattered(64, 999_999_937);
  expect(() => toFormula(rowOf(weights, half(weights)), "totalizer")).toThrow(
    expect.objectContaining({ name: "TooLargeError", message: expect.stringContaining('"adder" stays small') }),
  );
});

test("a diagram of many terms needs no deep stack", () => {
  expect(toFormula(rowOf(new Array(30_000).fill(1), 1), bdd).clauseCount).toBeLessThan(120_000);
});

test("plain numbers are weights if they are whole, and an unknown encoding is refused", () => {
  expect(rowOf([3, -5], 2).rows).toEqual(rowOf([3n, -5n], 2n).rows);
  expect(() => rowOf([0.5], 2)).toThrow("weight: expected a bigint, or a whole number below 2^53, not 0.5.");
  expect(() => rowOf([1], 2 ** 60)).toThrow("bound: expected");
  expect(() => toFormula(rowOf([1], 0), "bbd")).toThrow(
    'sums: there is no encoding "bbd". Use auto, adder, bdd, totalizer',
  );
});

describe.each(SUMS_NAMES)("%s", (name) => {
  test.each(conformanceChecks(sumEncodingOf(name)))("$name", { tags: "long" }, ({ run }) => run());
});
