import { expect, test } from "vitest";
import { fittedExponent, meanRatio, shareOf, studentT, summarise } from "../dist/cells/statistics.js";
import { changesSince } from "../dist/report/baseline.js";
import { againstOurs, findingsOn } from "../dist/report/findings.js";
import { timeGrowthsOf } from "../dist/report/growth.js";
import { leaguesOf, ranked } from "../dist/report/ranking.js";
import { savedRow } from "../dist/report/saved-row.js";
import { rankingOf } from "../dist/report/tables.js";

const row = (family, solver, median, { reduction = "direct", ...more } = {}) => ({
  family,
  contender: { kind: "pipeline", reduction, solver },
  kind: "two owners",
  chores: 9,
  status: median ? "found" : "out of time",
  confirmed: median > 0,
  runs: 3,
  yardstick: 1,
  total: median && { median, min: 0.9 * median, max: 1.1 * median },
  samples: median && [0.9 * median, median, 1.1 * median],
  ...more,
});

test("an unsolved instance counts twice the limit, as does a verdict that is not confirmed, and orient is not ranked", () => {
  const lie = row("y", "liar", 1, { status: "none", confirmed: false });
  const own = ["x", "y"].map((family) => row(family, "default", 4, { contender: { kind: "orient" } }));
  const [league] = leaguesOf(
    [row("x", "a", 100), row("y", "a", 400), row("x", "b", 5), row("y", "b"), row("x", "liar", 45), lie, ...own],
    1,
  );
  expect(
    rankingOf(league)
      .lines.slice(1)
      .map((line) => line.slice(0, 5)),
  ).toEqual([
    ["1", "direct + a", "2/2", "200", "1.00"],
    ["2", "direct + b", "1/2", "100", "0.50"],
    ["3", "direct + liar", "1/2", "300", "1.50"],
    ["–", "orient", "2/2", "4.00", "0.020"],
  ]);
  expect(findingsOn(league)).toEqual([
    "With the reduction direct, the solver a solves more instances than b and liar.",
  ]);
});

test.each([
  { other: row("x", "b", 200), want: ["With the reduction direct, the solver a is faster than b."] },
  {
    other: row("x", "a", 50, { reduction: "mine" }),
    want: ["With the solver a, the reduction direct is slower than mine."],
  },
  { other: row("x", "b", 125, { samples: [170, 125, 80] }), want: [] },
  { other: row("x", "b", 200, { samples: [200] }), want: [] },
])("a finding needs an interval that excludes 1: %#", ({ other, want }) =>
  expect(findingsOn(leaguesOf([row("x", "a", 100), other], 1)[0])).toEqual(want),
);

test.each([
  { now: row("x", "a", 200), want: /^Slower: .* from 100 to 200 ms/ },
  { now: row("x", "a", 50), want: /^Faster/ },
  { now: row("x", "a", 120), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { yardstick: 1.8 }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { total: { median: 200, min: 105, max: 210 } }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { runs: 1 }), want: /1 moved but had a single run/ },
])("against a baseline: $want", ({ now, want }) =>
  expect(changesSince([savedRow(row("x", "a", 100))], [now])[0]).toMatch(want),
);

test("the geometric mean ranks, where PAR-2 would rank otherwise", () => {
  const rows = [row("x", "even", 30), row("y", "even", 30), row("x", "uneven", 1), row("y", "uneven", 100)];
  expect(ranked(leaguesOf(rows, 1)[0].standings).map(({ name, par2 }) => [name, par2])).toEqual([
    ["direct + uneven", 50.5],
    ["direct + even", 30],
  ]);
});

test("a plug-in is set against the best of ours with the same solver", () => {
  const cells = (reduction, clauses, times) =>
    Object.entries(times).flatMap(([family, time]) =>
      [1, 2, 3].map((seed) => row(family, "scc", seed * time, { reduction, clauses, seed })),
    );
  const rows = [
    cells("paper", 8, { x: 9, y: 9, z: 9 }),
    cells("direct", 4, { x: 4, y: 4, z: 4 }),
    cells("./m.mjs", 2, { x: 1, y: 8, z: 4 }),
  ];
  expect(againstOurs(leaguesOf(rows.flat(), 1)[0], { part: "reduction", spec: "./m.mjs", name: "mine" })).toEqual([
    "With scc, mine takes 0.79 (0.39–1.61) times as long as direct, the best of ours, and makes 0.50 (0.50–0.50) times its clauses; it clearly wins on x, and loses on y.",
  ]);
});

test("intervals are those of SciPy", () => {
  const near = (value) => expect.closeTo(value, 2);
  expect([1, 5, 6, 12, 41].map(studentT)).toEqual([12.706, 2.571, 2.447, 2.179, 2.02].map(near));
  expect(meanRatio([1, 2, 4, 4])).toEqual({ value: near(2.378), low: near(0.827), high: near(6.837) });
  expect(shareOf(10, 12)).toEqual({ value: near(0.833), low: near(0.552), high: near(0.953) });
  expect(fittedExponent([1, 2.1, 3.9, 8.4].map((y, at) => [2 ** at, y]))).toEqual({
    value: near(1.01),
    low: near(0.889),
    high: near(1.132),
  });
});

test.each([
  { why: "clean growth", times: [1, 3, 9], want: [1] },
  { why: "two sizes", times: [1, 3], want: [] },
  { why: "noise", times: [3, 1, 9], want: [] },
  { why: "the solver's fixed cost", times: [1, 3, 9], overhead: { solve: 0.5 }, want: [] },
])("an exponent from $why", ({ times, overhead, want }) => {
  const rows = times.map((median, at) => row("x", "a", median, { chores: 3 ** at, solve: { median }, overhead }));
  expect(timeGrowthsOf(leaguesOf(rows, 1)[0]).map(({ exponent }) => exponent.value)).toEqual(
    want.map((k) => expect.closeTo(k)),
  );
});

test("a cell's time is the median of its samples", () => {
  expect(summarise([9, 1, 20])).toEqual({ median: 9, min: 1, max: 20 });
  expect(summarise([4, 100, 1, 2]).median).toBe(3);
});
