import { expect, test } from "vitest";
import { changesSince } from "../dist/report/baseline.js";
import { findingsOn, rankingTable } from "../dist/report/findings.js";
import { leaguesOf } from "../dist/report/ranking.js";

const row = (family, solver, median, more) => ({
  family,
  solver,
  kind: "two owners",
  chores: 9,
  reduction: "direct",
  status: median ? "found" : "out of time",
  runs: 3,
  yardstick: 1,
  total: median && { median, min: 0.9 * median, max: 1.1 * median },
  ...more,
});

test("an unsolved instance counts twice the limit, and so does a false verdict", () => {
  const lie = row("y", "liar", 1, { status: "none" });
  const rows = [row("x", "a", 100), row("y", "a", 300), row("x", "b", 10), row("y", "b"), row("x", "liar", 50), lie];
  const [league] = leaguesOf({ rows, disagreements: [{ culprits: [lie] }] }, 1);
  expect(rankingTable(league).slice(1)).toEqual([
    ["direct + a", "2/2", "200", "1"],
    ["direct + b", "1/2", "1,005", "1"],
    ["direct + liar", "1/2", "1,025", "0"],
    ["virtual best", "2/2", "155", ""],
  ]);
  expect(findingsOn(league).join(" ")).toMatch(/a is best; b solves 1 fewer.*But a is beaten by b on x/);
});

test("a small lead names no winner", () => {
  const [league] = leaguesOf({ rows: [row("x", "a", 100), row("x", "b", 110)], disagreements: [] }, 1);
  expect(findingsOn(league)).toEqual(["Among solvers, a is level with b."]);
});

test.each([
  { now: row("x", "a", 200), want: /^Slower: .* from 100 to 200 ms/ },
  { now: row("x", "a", 50), want: /^Faster/ },
  { now: row("x", "a", 120), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { yardstick: 1.8 }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { total: { median: 200, min: 105, max: 210 } }), want: /0 changed and 1 are within/ },
  { now: row("x", "a", 200, { runs: 1 }), want: /1 moved but had a single run/ },
])("against a baseline: $want", ({ now, want }) => expect(changesSince([row("x", "a", 100)], [now])[0]).toMatch(want));
