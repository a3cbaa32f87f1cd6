import { expect, test } from "vitest";
import { propose } from "../dist/highs/propose.js";

const variables = Array.from({ length: 30 }, (_, at) => at + 1);
const knapsack = (scale, offset) => ({
  uppers: [0n, ...variables.map(() => 1n)],
  rows: [{ variables, weights: variables.map((at) => BigInt(20 + ((at * 37) % 61))), bound: 500n }],
  objective: {
    variables,
    weights: variables.map((at) => -BigInt(15 + ((at * 53) % 67)) * scale - offset),
    constant: 0n,
  },
});

test("hands over its improvements, so that an abort keeps the best so far", async () => {
  const interim = [];
  const { values } = await propose(knapsack(1n, 0n), 60, (proposal) => interim.push(proposal.values));
  expect(interim.at(-1)).toEqual(values);
});

test("gives a bound only where the coefficients are small, after their common divisor", async () => {
  const [small, scaled, large] = await Promise.all(
    [knapsack(1n, 0n), knapsack(10_000n, 0n), knapsack(10_000n, 1n)].map((program) => propose(program, 60)),
  );
  expect([scaled.lowerBound, large.lowerBound]).toEqual([small.lowerBound * 10_000n, undefined]);
});
