import { execSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readInstance } from "@efx-orient/formats";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { bench as checkingFirst, documented, folder, text } from "./command";

/** These tests are of what the cells find by themselves. */
const bench = (flags, files?) => checkingFirst(`--conformance-limit 0 ${flags}`, files);

const solver = (body) => `export default { name: "mine", solve: async (formula) => { ${body} } };`;

test("reports each cell in every format, with a user's file and reduction", () => {
  const reduction = 'export { paper as default } from "@efx-orient/reduction";';
  const files = { "=<b>.csv": "a,b,cost\nA,B,1\n", "reduction.mjs": reduction };
  const { status, stdout, results } = bench(
    "=<b>.csv --families contradiction --sizes 40 --solvers scc,minisat --reductions direct,reduction.mjs",
    files,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining("8 cells agree, 0 disagree")]);
  const positive = expect.toSatisfy((value) => value > 0);
  expect(results().rows[4]).toMatchObject({
    status: "found",
    runs: 2,
    variables: 1,
    decode: { median: positive },
    peakBytes: positive,
  });
  expect(text("results.csv")).toContain("\n'=<b>.csv,1,");
  expect(text("report.html")).toContain("<td>=&lt;b&gt;.csv</td>");
  expect(text("report.html")).not.toContain("<b>");
  expect(stdout).toMatch(/^8 cells agree.*\nreduction +scc +minisat\ndirect .*\npaper \(reduction.mjs\) /s);
  expect(text("results.md")).toContain("| =\\<b\\>.csv | direct | 2 | 1 | 1 | 0 |");
  expect(results()).toMatchObject({
    date: expect.stringMatching(/^2\d{3}-/),
    versions: { "efx-orient": expect.stringMatching(/^\d/), minisat: expect.stringMatching(/\d/) },
  });
});

test.each([
  { family: "planted", lie: 'return { status: "unsat" }', chores: 0 },
  {
    family: "planted",
    lie: 'return formula.clauseCount ? { status: "unsat" } : { status: "sat", model: new Uint8Array(formula.variableCount + 1) }',
    chores: 2,
  },
  {
    family: "contradiction",
    lie: 'return { status: "sat", model: new Uint8Array(formula.variableCount + 1) }',
    chores: 2,
  },
])("catches a solver that does `$lie`, and shrinks the instance", { tags: "long" }, async ({ family, lie, chores }) => {
  const { status, stdout, results } = bench(
    `--families ${family} --sizes 60 --reductions direct --solvers scc,liar.mjs`,
    { "liar.mjs": solver(lie) },
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/DISAGREEMENT: .* direct with mine[\s\S]*1 cells agree, 1 disagree/),
  ]);
  expect(stdout).not.toMatch(/direct \+ mine/);
  const { instance } = await readInstance(text(results().disagreements[0].file));
  expect(instance.choreCount).toBeLessThanOrEqual(chores);
});

test("a cell that hangs, fills its heap or crashes touches no other, and is no verdict", { tags: "long" }, () => {
  const files = {
    "hang.mjs": solver("for (;;);"),
    "full.mjs": solver('return { status: "unknown", limit: "memory", reason: "full" }'),
    "crash.mjs": solver("process.exit(9)"),
  };
  // The limit is for the cell that hangs. The others need a thousandth of it.
  const { status, stdout, results } = bench(
    "--families path --sizes 10 --reductions direct --solvers hang.mjs,full.mjs,crash.mjs,scc --time-limit 20",
    files,
  );
  expect(results().rows.map((row) => row.status)).toEqual(["out of time", "out of memory", "crashed", "found"]);
  expect([status, stdout]).toEqual([
    70,
    expect.stringContaining("1 cells agree, 0 disagree, and 3 reached no verdict"),
  ]);
});

test("hubs are compared with the textbook program", { tags: "long" }, () => {
  const { status, stdout, results } = bench("--families skewed --sizes 14 --repeats 1 --reductions direct");
  const verdicts = results()
    .rows.filter((row) => row.reduction === "textbook")
    .map((row) => row.status);
  expect([status, new Set(verdicts)]).toEqual([0, new Set(["found", "none"])]);
  expect(stdout).toMatch(/geometric mean/);
});

test("formulas are solved as they are, and a solver that cannot take one is not applicable", { tags: "long" }, () => {
  const short = 'export default { name: "short", maxClauseLength: 3, solve() { throw new Error("asked"); } };';
  const files = { "long.cnf": "p cnf 4 2\n1 2 3 4 0\n-1 0\n", "short.mjs": short };
  const { status, stdout, results } = bench("long.cnf --solvers scc,short.mjs,cadical --repeats 1", files);
  expect([status, results().rows.map((row) => row.status)]).toEqual([0, ["not applicable", "not applicable", "found"]]);
  expect([results().rows[1].note, stdout.includes("±")]).toEqual([expect.stringMatching(/at most 3 literals/), false]);
});

test.skipIf(process.platform === "win32")(
  "an interrupted run keeps the cells that it finished",
  { tags: "long" },
  () => {
    const files = { "stop.mjs": solver('process.kill(process.ppid, "SIGINT"); for (;;);') };
    const { status, stdout, results } = bench(
      "--families path --sizes 10 --reductions direct --solvers scc,stop.mjs,minisat",
      files,
    );
    expect([status, stdout]).toEqual([130, expect.stringContaining("was interrupted")]);
    expect(results()).toMatchObject({ complete: false, rows: [{ solver: "scc", status: "found" }] });
  },
);

test("a baseline is read before the run, and compared with it", { tags: "long" }, () => {
  const flags = "--families path --sizes 10 --reductions direct --solvers scc";
  const rows = bench(flags)
    .results()
    .rows.map((row) => ({ ...row, status: "crashed" }));
  const { stdout } = bench(`${flags} --baseline old.json`, { "old.json": JSON.stringify({ rows }) });
  expect(stdout).toMatch(/Changed: direct \+ scc on path \(10 chores\) was "crashed"/);
  expect(bench("--baseline old.json", { "old.json": "[" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not the results.json/),
  });
});

test.runIf(process.env.EFX_SYSTEM_TESTS)("the report sorts, filters, plots any two, and passes axe", async () => {
  bench("--families path --sizes 10,2000 --reductions direct --solvers scc,minisat,cadical --repeats 1");
  const browser = await chromium.launch({
    executablePath: execSync("command -v chromium", { encoding: "utf8" }).trim(),
  });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "report.html")).href);
    for (const summary of await page.locator("summary").all()) await summary.click();
    await page.getByLabel("Only rows").fill("minisat");
    await page.getByRole("button", { name: "chores" }).dblclick();
    expect(await page.locator("#cells tbody tr:visible td:nth-child(2)").allTextContents()).toEqual(["2,000", "10"]);
    await page.getByLabel("Across").selectOption("direct + cadical");
    expect(await page.locator("#scatter figcaption").textContent()).toMatch(
      /^Of 2 instances in common, direct \+ cadical/,
    );
    await page.evaluate(axe.source);
    expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("calls at once agree with calls in a row", { tags: "long" }, () =>
  expect(bench("--concurrent 8 --repeats 1")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/8 at once .*\n\nAt once takes .* The answers agree/),
  }),
);

test("HiGHS's repairs are fair, and never beat our bounds", { tags: "long" }, () => {
  const { status, stdout } = bench("--suite repair --sizes 300");
  expect(status).toBe(0);
  expect(stdout).toMatch(/three owners, 30% free +300 +\d+ +\d+/);
  expect(stdout).toContain("HiGHS's repairs pass");
});

test("the cheapest orientation agrees with HiGHS's", { tags: "long" }, () =>
  expect(bench("--cheapest --sizes 400 --repeats 1")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/400 +\S+ +(\S+) +\1 +\S+ +\1 [\s\S]*The totals agree/),
  }),
);

test("no report is written over an input", () => {
  const instance = "a,b,cost\nA,B,1\n";
  expect([bench("results.csv", { "results.csv": instance }).status, text("results.csv")]).toEqual([2, instance]);
});

test("an unknown solver stops the run at once", () =>
  expect(bench("--solvers kissat")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no solver "kissat".* Use scc/),
  }));

test.runIf(process.env.EFX_SYSTEM_TESTS)("the native peers run and agree", () => {
  const { status, stdout } = bench("--peers --sizes 300 --repeats 1 --families planted,contradiction");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Boost CSR.*none[\s\S]*minisat.*none[\s\S]*÷ C\+\+ that only reads[\s\S]*The verdicts agree/),
  ]);
});

test("plans for teams are measured against HiGHS, whose own plans pass the checker", { tags: "long" }, () =>
  expect(bench("--teams --sizes 12 --repeats 1")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n +3 +12 +6 +6 .*52 weeks ÷ 1.*The peers' plans pass/s),
  }),
);

test("ranks encodings of sums, with the documented one, on He and Tao's household", { tags: "long" }, () => {
  const files = { "my-sums.mjs": documented("encodings.md", "my-sums.mjs") };
  const { status, stdout, results } = bench(
    "--families he-tao --sizes 13 --repeats 1 --solvers minisat --sums bdd,my-sums.mjs",
    files,
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/2 cells agree, 0 disagree[\s\S]*partial-sums \+ minisat \(not checked\) +1\/1/),
  ]);
  expect(results().rows).toMatchObject(
    ["bdd", "my-sums.mjs"].map((reduction) => ({ family: "he-tao of 4", chores: 13, reduction, status: "none" })),
  );
});

test("catches an encoding of sums that forbids everything", { tags: "long" }, () => {
  const files = { "strict.mjs": 'export default { name: "strict", encode: (builder) => builder.addClause([]) };' };
  const { status, stdout } = bench(
    "--families complete,skewed --sizes 12 --repeats 1 --solvers minisat --sums strict.mjs",
    files,
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/DISAGREEMENT: .* strict with minisat/)]);
});

test("the sizes show the paper's bound, where subdivision breaks it, and how the ladder restores it", {
  tags: "long",
}, () => {
  const { stdout } = bench("--families star,dense --solvers scc --repeats 1 --seeds 1,2 --all");
  expect(stdout.replaceAll("\n", " ")).toMatch(
    /On star, .* agents\^2.0. That is within .* On dense, .* agents\^3.\d. That is past .* the ladder, .* restores the bound/,
  );
});

test("denser graphs are solvable less often, and larger ones turn more sharply", { tags: "long" }, () => {
  const { status } = bench("--suite density --sizes 12,60");
  const { curves, points } = JSON.parse(text("density.json"));
  expect([status, curves[1].shares[0] > 0.9, curves[1].shares.at(-1) < 0.1]).toEqual([0, true, true]);
  const [small, large] = points.filter(({ free, density }) => free === 50 && density === 1.4);
  expect(large.share.high).toBeLessThan(small.share.low);
  expect(text("density.csv")).toContain(
    `\n12,50,1.4,17,200,${small.solvable},${small.share.value},${small.share.low.toFixed(4)},`,
  );
  expect(text("figures/density-60.svg")).toMatch(/^<svg/);
});

test("all six encodings compete under both reductions", { tags: "long" }, () => {
  const { status, results } = bench("--suite at-most-one --families star --sizes 20 --solvers scc --repeats 1");
  const clauses = Object.fromEntries(results().rows.map(({ reduction, clauses }) => [reduction, clauses]));
  expect([status, Object.keys(clauses).length, clauses["direct-pairwise"], clauses["direct-binary"]]).toEqual([
    0, 12, 190, 100,
  ]);
});
