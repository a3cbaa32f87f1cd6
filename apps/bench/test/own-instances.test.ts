import { expect, test } from "vitest";
import { bench, documented, text } from "./command";

const QUICK = "--repeats 1 --reductions direct,paper --solvers scc";

test("a family of one's own gets exponents and figures", { tags: ["long"] }, () => {
  const run = bench(`--families ./wheels.mjs --sizes 10,30,90 ${QUICK}`, {
    "wheels.mjs": documented("benchmark.md", "wheels.mjs"),
  });
  expect([run.status, run.stdout]).toEqual([0, expect.stringContaining("6 cells agree")]);
  expect(text("results.md")).toMatch(/\| wheels \| direct .* 1\.0\d ±/);
  expect(text("figures/clauses-wheels.svg")).not.toMatch(/Bars|drawn/);
  expect(text("report.html").split("<details")[0]).toContain("<svg");
  const labels = text("tables.tex").match(/\\label\{[^}]*\}/g);
  expect(new Set(labels).size).toBe(text("tables.tex").match(/\\caption/g).length);
});

test("a family that does not follow its seed is refused", () => {
  const source = 'export default () => ({ chores: [{ agents: ["a", "b"], costs: [Math.random(), 1] }] });';
  expect(bench("--families dice.mjs", { "dice.mjs": source })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("two different"),
  });
});

test("a file with a graph on each line is a set of instances", { tags: ["long"] }, () => {
  const run = bench(`set.g6 ${QUICK}`, { "set.g6": "Dhc\nDhc\n\nC~\n" });
  const cells = run.results().rows.filter(({ reduction }) => reduction === "direct");
  expect(cells.map(({ line, status }) => `${line} ${status}`)).toEqual(["1 found", "2 found", "4 none"]);
  expect(run.stdout).toContain("3/3");
  expect(text("results.csv")).toMatch(/,conflicts,line\n/);
});

test("the suite batch sets efx beside its floor", { tags: "long" }, () =>
  expect(bench("--suite batch --sizes 300 --repeats 1").stdout).toMatch(
    /floor .* 1\.00.*--no-explain.*The verdicts agree/s,
  ),
);
