import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";
import { refutes } from "../dist/highs/certificate.js";
import { relax } from "../dist/highs/relax.js";

const FREE = Int8Array.of(-1, -1, -1, -1, -1);
const uppers = [0n, 1n, 1n, 1n, 1n];
const weight = fc.bigInt(-9n, 9n);
const row = fc.record({
  variables: fc.constant([1, 2, 3, 4]),
  weights: fc.tuple(weight, weight, weight, weight),
  bound: weight,
});
const isSolvable = (rows) =>
  Array.from({ length: 16 }).some((_, bits) =>
    rows.every(
      ({ weights, bound }) => weights.reduce((sum, each, at) => ((bits >> at) & 1 ? sum + each : sum), 0n) <= bound,
    ),
  );

test("no multipliers refute a program that has a solution", () =>
  forAll(fc.tuple(fc.tuple(row, row).filter(isSolvable), fc.tuple(weight, weight)), 1000, ([rows, multipliers]) =>
    expect(refutes({ uppers, rows }, multipliers, FREE)).toBe(false),
  ));

test("relaxations refute exactly the programs without a solution", () =>
  forAll(fc.tuple(row, row, row), 200, async (rows) =>
    expect((await relax({ uppers, rows }, 60, 1000)).outcome).toBe(isSolvable(rows) ? "candidate" : "refuted"),
  ));

test("a solution that floating point cannot see is not refuted", async () => {
  const large = 2n ** 70n;
  const rows = [1n, -1n].map((sign) => ({
    variables: [1, 2],
    weights: [sign * (large + 1n), -sign * large],
    bound: sign,
  }));
  expect((await relax({ uppers: [0n, 1n, 1n], rows }, 60, 1000)).outcome).not.toBe("refuted");
});
