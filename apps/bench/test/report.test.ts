import { expect, test } from "vitest";
import { changesSince } from "../dist/report/baseline.js";
import { findingsOn } from "../dist/report/findings.js";
import { leaguesOf } from "../dist/report/ranking.js";
import { rankingOf } from "../dist/report/report.js";

const row = (family, solver, median, more) => ({
  family,
  solver,
  kind: "two owners",
  chores: 9,
  reduction: "direct",
  status: median ? "found" : "out of time",
  confirmed: median > 0,
  runs: 3,
  yardstick: 1,
  total: median && { median, min: 0.9 * median, max: 1.1 * median },
  ...more,
});

test("an unsolved instance counts twice the limit, as does a verdict that is not confirmed, and orient is not ranked", () => {
  const lie = row("y", "liar", 1, { status: "none", confirmed: false });
  const own = ["x", "y"].map((family) => row(family, "default", 4, { reduction: "orient" }));
  const [league] = leaguesOf(
    [row("x", "a", 100), row("y", "a", 400), row("x", "b", 5), row("y", "b"), row("x", "liar", 45), lie, ...own],
    1,
  );
  expect(
    rankingOf(league)
      .lines.slice(1)
      .map((line) => [...line.slice(0, 3), line.at(-1)]),
  ).toEqual([
    ["direct + a", "2/2", "200", "250"],
    ["direct + b", "1/2", "100", "1,003"],
    ["direct + liar", "1/2", "300", "1,023"],
    ["(orient)", "2/2", "4.00", "4.00"],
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
  { other: row("x", "b", 125), want: [] },
  { other: row("x", "b", 200, { total: { median: 200, min: 105, max: 210 } }), want: [] },
  { other: row("x", "b", 200, { runs: 1 }), want: [] },
])("a finding needs a clear lead, and runs that do not overlap: %#", ({ other, want }) =>
  expect(findingsOn(leaguesOf([row("x", "a", 100), other], 1)[0])).toEqual(want),
);

test.each([
  { now: row("x", "a", 200), want: /^Slower: .* from 100 to 200 ms/ },
  { now: row("x", "a", 50), want: /^Faster/ },
  { now: row("x", "a", 120), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { yardstick: 1.8 }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { total: { median: 200, min: 105, max: 210 } }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { runs: 1 }), want: /1 moved but had a single run/ },
])("against a baseline: $want", ({ now, want }) => expect(changesSince([row("x", "a", 100)], [now])[0]).toMatch(want));
