import { parseDimacs } from "@efx-orient/sat";
import { expect, test } from "vitest";
import { judge } from "../dist/cells/confirm.js";

const FORMULAS = {
  "unsatisfiable 2SAT": "p cnf 2 3\n1 2 0 -1 0 -2 0",
  "satisfiable 2SAT": "p cnf 2 2\n1 2 0 -1 0",
  "unsatisfiable 3SAT": "p cnf 3 4\n1 2 3 0 -1 0 -2 0 -3 0",
};

const none = (solver) => ({ status: "none", contender: { kind: "formula", solver } });
const outOfTime = async () => ({ status: "out of time" });

test.each([
  { formula: "unsatisfiable 2SAT", solvers: ["minisat"], want: true },
  { formula: "satisfiable 2SAT", solvers: ["minisat"], want: false },
  { formula: "unsatisfiable 3SAT", solvers: ["minisat"], want: false },
  { formula: "unsatisfiable 3SAT", solvers: ["minisat", "cadical"], want: true },
  // These two are one engine, and a user's module is no witness.
  { formula: "unsatisfiable 3SAT", solvers: ["minisat", "logic"], want: false },
  { formula: "unsatisfiable 3SAT", solvers: ["minisat", "./mine.mjs"], want: false },
])("a none on $formula from $solvers is confirmed: $want", async ({ formula, solvers, want }) => {
  const rows = solvers.map(none);
  const judgement = await judge({ kind: "formulas", formula: parseDimacs(FORMULAS[formula]) }, rows, outOfTime);
  expect(judgement.isConfirmed(rows[0])).toBe(want);
});

test.each([
  { other: { kind: "sums", sums: "auto", solver: "cadical" }, want: true },
  { other: { kind: "sums", sums: "./mine.mjs", solver: "cadical" }, want: false },
  { other: { kind: "pipeline", reduction: "./mine.mjs", solver: "cadical" }, want: false },
  { other: { kind: "textbook" }, want: false },
])("only a formula of ours confirms a none: $other gives $want", async ({ other, want }) => {
  const contenders = [{ kind: "sums", sums: "auto", solver: "minisat" }, other];
  const rows = contenders.map((contender) => ({ status: "none", contender }));
  expect((await judge({ kind: "hubs" }, rows, outOfTime)).isConfirmed(rows[0])).toBe(want);
});
