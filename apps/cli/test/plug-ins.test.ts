import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { efx, folder } from "./command";

const ours = (name) => pathToFileURL(resolve(`../../packages/${name}/dist/index.js`));
const MODULES = {
  "solver.mjs": `import { cadical } from "${ours("solver-cadical")}"; export default () => ({ ...cadical(), name: "my solver" });`,
  "reduction.mjs": `import { paper } from "${ours("reduction")}"; export default { reduce: paper.reduce };`,
  "one.mjs": `export { pairwise as default } from "${ours("sat")}";`,
  "sums.mjs": `import { bdd } from "${ours("linear")}"; export default { ...bdd, name: "my sums" };`,
  "crash.mjs": "export default { name: 'crash', solve: (formula) => formula.clauses.length };",
  "broken.mjs": "export default {",
};
for (const [name, source] of Object.entries(MODULES)) writeFileSync(join(folder, name), source);
const solve = (example, flags) => efx(`solve - ${flags}`, readFileSync(`../../examples/${example}.csv`));

test.each([
  { example: "neighbours", flags: "--improve", ran: {} },
  { example: "neighbours", flags: "--solver minisat", ran: { reduction: "direct", solver: "minisat" } },
  { example: "allotments", flags: "--reduction paper", ran: { reduction: "paper", solver: "scc" } },
  {
    example: "neighbours",
    flags: "--solver solver.mjs --reduction ./reduction.mjs",
    ran: { reduction: "./reduction.mjs", solver: "my solver" },
  },
  { example: "neighbours", flags: "--reduction one.mjs", ran: { reduction: "direct-pairwise", solver: "scc" } },
  { example: "no-efx", flags: "--sums sums.mjs", ran: { sums: "my sums", solver: "cadical" } },
  {
    example: "flatmates",
    flags: "--reduction paper --solver minisat",
    ran: {},
    unused: [/"paper" was not used, because "Mia" is a hub/, /"minisat" was not used, because .* cut and choose/],
  },
  {
    example: "neighbours",
    flags: "--sums bdd",
    ran: {},
    unused: [/"bdd" was not used, because the instance has no hub/],
  },
  {
    example: "neighbours",
    flags: "--reduction paper --fairness ef2",
    ran: {},
    unused: [/"paper" was not used, .* not EF2/],
  },
  {
    example: "neighbours",
    flags: "--solver logic --simplify",
    ran: {},
    unused: [/"logic" was not used, .* simplification/],
  },
])("$example with $flags names what ran, and what did not", ({ example, flags, ran, unused = [] }) => {
  const { stdout, stderr } = solve(example, `${flags} --json`);
  const { reduction, sums, solver } = JSON.parse(stdout);
  expect({ reduction, sums, solver }).toEqual(ran);
  expect(stderr.match(/.*was not used.*/g) ?? []).toEqual(unused.map((pattern) => expect.stringMatching(pattern)));
});

test("the text names them too", () =>
  expect(solve("neighbours", "--reduction paper --solver minisat").stdout).toContain(
    "Method: 2sat. Reduction: paper. Solver: minisat.",
  ));

test.each([
  { flags: "--solver kissat", status: 2, want: /no solver "kissat", and no such file.*--solver-command/ },
  { flags: "--sums broken.mjs", status: 2, want: /broken.mjs: the module failed to load/ },
  { flags: "--solver sums.mjs", status: 2, want: /needs a method "solve"/ },
  { flags: "--solver crash.mjs", status: 70, want: /^efx: the plug-in crash.mjs crashed/ },
])("$flags exits $status", ({ flags, status, want }) =>
  expect(solve("neighbours", flags)).toMatchObject({ status, stderr: expect.stringMatching(want) }),
);
