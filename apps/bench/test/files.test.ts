import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeCommand } from "../dist/cells/command.js";
import { bench, folder, text } from "./command";

const systemTest = test.runIf(process.env.EFX_SYSTEM_TESTS);
const AWKWARD = "[a_b]&50%$#{x}\\~^<é日>";
const PLUG_IN = {
  "mine.mjs": `import { paper } from "@efx-orient/reduction"; export default { ...paper, name: ${JSON.stringify(AWKWARD)} };`,
};
const FLAGS =
  "--families planted,star --sizes 20,40,80 --solvers scc,minisat --reductions direct,mine.mjs --conformance-limit 0";

test("the report, the CSV and the JSON agree, and each names its clock", () => {
  const { stdout, results } = bench(FLAGS, PLUG_IN);
  const { rows, ranking, clock } = results();
  const [headings, ...lines] = text("results.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const cells = lines.map((line) => Object.fromEntries(headings.map((heading, at) => [heading, line[at]])));
  expect(cells.map((cell) => [cell.reduction, Number(cell.solve_median_ms), cell.clock])).toEqual(
    rows.map((row) => [row.reduction, expect.closeTo(row.solve.median, 3), clock]),
  );

  expect(ranking).toHaveLength(4);
  for (const { rank, contender, geometricMean } of ranking) {
    const own = cells.filter((cell) => `${cell.reduction_name} + ${cell.solver_name}` === contender);
    const logs = own.map((cell) => Math.log(cell.total_median_ms));
    expect(Math.exp(logs.reduce((sum, log) => sum + log) / 6) / geometricMean).toBeCloseTo(1, 1);
    const ranked = RegExp(`(?:^|<td>)(?:\\| | +)?${rank}(?: |</td>).*?6/6\\D+([\\d.]+)`, "m");
    for (const report of [stdout, ...["results.md", "report.html", "tables.tex"].map(text)]) {
      expect(Math.abs(Number(ranked.exec(report)[1]) / geometricMean - 1)).toBeLessThan(0.06);
      expect(report).toContain("wall clock");
    }
  }
  expect(text("figures/reductions-star.svg")).toMatch(/^<svg.*wall-clock ms/s);
  expect(text("figures/reductions-star.svg")).toContain("&lt;é日&gt;");
});

systemTest("tables.tex compiles by itself and in a paper, whatever the names", () => {
  bench(FLAGS, PLUG_IN);
  const paper =
    "\\documentclass[twocolumn]{article}\\usepackage{booktabs}\\begin{document}Text.\\input{tables}More.\\end{document}";
  writeFileSync(join(folder, "paper.tex"), paper);
  for (const file of ["tables.tex", "paper.tex"]) {
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", file], {
      cwd: folder,
      encoding: "utf8",
      input: "",
    });
    expect([status, stdout]).toEqual([0, expect.stringContaining("Output written")]);
    expect(stdout).not.toMatch(/Overfull|multiply defined/);
  }
});

test("a run says that it replaces an earlier one, and removes only that one's figures", { tags: "long" }, () => {
  bench("--families star --sizes 5,9 --solvers scc --repeats 1");
  writeFileSync(join(folder, "figures/own.svg"), "<svg/>");
  expect(existsSync(join(folder, "figures/clauses-star.svg"))).toBe(true);
  expect(bench("--families path --sizes 5 --solvers scc --repeats 1").stderr).toMatch(
    /replaces the results of 2\d{3}-/,
  );
  expect(readdirSync(join(folder, "figures"))).toEqual(["own.svg", "ranking-two-owners.svg"]);
});

test.each(["file", "file/below"])("--out %s gives one line", (out) =>
  expect(bench(`--out ${out}`, { file: "" })).toMatchObject({
    status: 2,
    stderr: `efx-bench: ${out}: it cannot be written: a file is in the way. Choose another --out.\n`,
  }),
);

test("a results.json of commit d70a46b serves as a baseline", { tags: "long" }, () => {
  const files = { "old.json": readFileSync("test/files/results-d70a46b.json") };
  const { status, stdout } = bench(
    "--families path --sizes 10 --reductions direct --solvers scc --baseline old.json",
    files,
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(/of 1 cells in both runs.* warmed up less/)]);
});

systemTest.each([
  ["cadical -q", "cadical", /^(sc\d+|\d+\.)/],
  ["timeout 10 cadical -q", "cadical", /^(sc\d+|\d+\.)/],
  ["picosat", "picosat", /^\d+$/],
  ["fast=z3 -T:1", "fast", /^Z3 version/],
  ["nice minisat", "minisat", undefined],
  ["bash -c 'cadical $0'", "bash -c 'cadical $0'", undefined],
])("the command %s is %s, with no version but its own", (command, name, version) =>
  expect(describeCommand(`$ ${command}`)).toEqual({ name, version: version && expect.stringMatching(version) }),
);
