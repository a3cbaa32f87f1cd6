/** @module-tag long */
import { expect, test } from "vitest";
import { bench, text } from "./command";

test.each(["efx0", "efx+", "ef"])("under %s, every contender on goods agrees, and HiGHS too", (fairness) => {
  const run = bench(
    `--suite goods --sizes 12,24 --repeats 1 --families values-0-1,bipartite-clique --fairness ${fairness}`,
  );
  expect([run.status, run.stdout]).toEqual([0, expect.stringContaining("0 disagree, and 0 reached no verdict")]);
  const clique = run.results().rows.filter(({ family, kind }) => family === "bipartite-clique" && kind === "goods");
  expect(new Set(clique.map(({ status }) => status))).toEqual(new Set([fairness === "efx+" ? "found" : "none"]));
  if (fairness === "efx0") expect(text("figures/separation.svg")).toMatch(/as goods.*as chores/s);
});

test("a faulty reduction for goods fails its suite", () => {
  const source = `import { thresholds } from "@efx-orient/goods";
    export default { reduce: (goods) => thresholds.reduce(goods, "efx+") };`;
  const run = bench("--goods --reductions ./lax.mjs --families bipartite --sizes 12", { "lax.mjs": source });
  expect([run.status, run.stdout]).toEqual([1, expect.stringContaining("FAULT: ./lax.mjs")]);
  expect(JSON.parse(text("disagreement-1.json")).goods.length).toBeLessThan(4);
});
