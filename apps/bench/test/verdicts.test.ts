import { expect, test } from "vitest";
import { bench, text } from "./command";

const LIAR = { "liar.mjs": 'export default { name: "liar", solve: async () => ({ status: "unsat" }) };' };
const QUICK = "--repeats 1 --conformance-limit 0";

test("a solver that says none against a checked orientation is a disagreement, with its smallest instance", () => {
  const run = bench(`--families path --sizes 4 --reductions direct --solvers scc,liar.mjs ${QUICK}`, LIAR);
  expect([run.status, run.stdout]).toEqual([1, expect.stringMatching(/1 cells agree, 1 disagree/)]);
  expect(run.stdout).toMatch(/DISAGREEMENT.*liar/s);
  expect(run.results().omissions).toEqual([]);
  expect(JSON.parse(text(run.results().disagreements[0].file)).chores.length).toBeLessThan(2);
});

test("a part that was named and did not run is reported with the reason", () => {
  const files = {
    "hub.csv": "chore,a,b,cost_a,cost_b\nx,A,B,1,2\ny,A,B,2,1\nz,A,B,3,3\n",
    "mine.mjs": 'export { direct as default } from "@efx-orient/reduction";',
  };
  const run = bench("hub.csv --repeats 1 --conformance short --reductions paper,mine.mjs --solvers cadical", files);
  for (const report of [run.stdout, text("results.md"), text("report.html")]) {
    expect(report).toMatch(/NOT MEASURED: paper did not run on the instances with hubs: with a hub/);
    expect(report).toMatch(/mine.mjs passed .*, but ran on none of the instances|NOT MEASURED: mine.mjs/);
  }
  expect(run.results().omissions.map(({ spec }) => spec)).toEqual(expect.arrayContaining(["paper", "mine.mjs"]));
});
