/** @module-tag long */
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { efx, folder, posixTest } from "./command";

const ours = (name) => pathToFileURL(resolve(`../../packages/${name}/dist/index.js`));
const MODULES = {
  "solver.mjs": `import { cadical } from "${ours("solver-cadical")}"; export default () => ({ ...cadical(), name: "my solver" });`,
  "reduction.mjs": `import { paper } from "${ours("reduction")}"; export default { reduce: paper.reduce };`,
  "one.mjs": `export { pairwise as default } from "${ours("sat")}";`,
  "sums.mjs": `import { bdd } from "${ours("linear")}"; export default { ...bdd, name: "my sums" };`,
  "crash.mjs": "export default { name: 'crash', solve: (formula) => formula.clauses.length };",
  "broken.mjs": "export default {",
  "stalls.mjs": "export default { solve: () => new Promise(() => {}) };",
  "stalls-loading.mjs": "await new Promise(() => {});",
  "exits.mjs": "export default { solve: () => process.exit(1) };",
  "exits-later.mjs": "export default { solve: () => new Promise(() => setTimeout(process.exit, 1, 10)) };",
  "exits-loading.cjs": "process.exit(0);",
  "deaf.mjs": "export default { solve: () => new Promise(() => setInterval(() => {}, 1000)) };",
  "ctrl-c.mjs": `export default { solve: (_, { signal }) => new Promise((resolve) => {
    const timer = setInterval(() => signal.aborted && (clearInterval(timer), resolve({ status: "unknown" })), 10);
    process.kill(process.pid, "SIGINT");
  }) };`,
  "says-no.mjs": 'export default { name: "no", solve: async () => ({ status: "unsat" }) };',
  "edits.mjs": `export default { solve: async ({ literals, variableCount }) => {
    literals.set(literals.map(Math.abs));
    return { status: "sat", model: new Uint8Array(variableCount + 1).fill(1) };
  } };`,
  "clears.mjs": `import { direct } from "${ours("reduction")}";
    export default { reduce: (graph, fairness) => (graph.costly.fill(0), graph.costs.values.fill(0), direct.reduce(graph, fairness)) };`,
  "chatty.mjs": `import { writeSync } from "node:fs"; import { scc } from "${ours("solver-scc")}";
    console.log("one"); process.on("exit", () => { process.exitCode = 1; });
    export default { solve: (formula) => (process.stdout.write("two\\n"), writeSync(1, "three\\n"), scc().solve(formula)) };`,
  "compiled.cjs": `Object.defineProperty(exports, "__esModule", { value: true });
    exports.default = { name: "compiled", solve: async (formula) => (await import("${ours("solver-scc")}")).scc().solve(formula) };`,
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
  { example: "neighbours", flags: "--solver compiled.cjs", ran: { reduction: "direct", solver: "compiled" } },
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

const GRAPH = '{"chores":[{"agents":["A","B"],"costs":[1,1]},{"agents":["B","C"],"costs":[1,1]}]}\n';
const CLASH = "p cnf 2 3\n1 2 0\n-1 0\n-2 0\n";

describe.each([
  ["solve -", GRAPH],
  ["solve - --batch", GRAPH],
  ["list -", GRAPH],
  ["sat -", CLASH],
])("%s", (command, input) => {
  test.each([
    ["stalls.mjs", "stalled before there was a verdict"],
    ["stalls-loading.mjs", "stalled while it was loading"],
    ["exits.mjs", "ended the process before"],
    ["exits-later.mjs", "ended the process before"],
    ["exits-loading.cjs", "ended the process while it was loading"],
  ])("gives 70 and names %s", (file, words) =>
    expect(efx(`${command} --solver ${file}`, input)).toMatchObject({
      status: 70,
      stdout: "",
      stderr: expect.stringContaining(`the plug-in ${file} ${words}`),
    }),
  );

  test("ends at its timeout, though the solver ignores its signal", () =>
    expect(efx(`${command} --solver deaf.mjs --timeout 0.2`, input).status).toBe(command.includes("batch") ? 0 : 3));
});

test("a plug-in can change neither the output nor the exit status", () => {
  const { status, stdout, stderr } = solve("neighbours", "--solver chatty.mjs --json");
  expect([status, JSON.parse(stdout).status, stderr]).toEqual([0, "found", "one\ntwo\nthree\n"]);
});

test.each(["", " --give 1=A"])("a reduction gets costs, and cannot change those of the checker%s", (flags) => {
  const tooMany = ["A,B", "B,C", "C,D", "D,A", "A,C"].map((pair) => `${pair},1\n`).join("");
  expect(efx(`solve - --reduction clears.mjs${flags}`, `a,b,cost\n${tooMany}`)).toMatchObject({
    status: 70,
    stderr: expect.stringContaining("break the local rule"),
  });
});

test.each([
  { solver: "edits.mjs", cnf: CLASH, status: 70, stderr: /a model that does not satisfy/ },
  { solver: "says-no.mjs", cnf: "p cnf 2 1\n1 2 0\n", status: 70, stderr: /"no" calls the formula unsatisfiable, but/ },
  { solver: "says-no.mjs", cnf: CLASH, status: 20, stderr: /^$/ },
  { solver: "says-no.mjs", cnf: "p cnf 3 1\n1 2 3 0\n", status: 20, stderr: /rests on the word of the solver "no"/ },
])("efx sat doubts $solver, and exits $status", ({ solver, cnf, status, stderr }) =>
  expect(efx(`sat - --solver ${solver}`, cnf)).toMatchObject({ status, stderr: expect.stringMatching(stderr) }),
);

test.each(["", " --limit 1"])("efx list%s warns of a part that it did not use", (limit) =>
  expect(efx(`list - --sums bdd --solver minisat${limit}`, GRAPH).stderr).toMatch(/^[^\n]*"bdd" was not used[^\n]*\n$/),
);

posixTest("Ctrl-C during a repair prints the best so far, and exits with 130", () => {
  const { status, stdout } = efx(
    "repair - --json --solver ./ctrl-c.mjs",
    readFileSync("../../examples/allotments.csv"),
  );
  expect([status, JSON.parse(stdout).setAside.length]).toEqual([130, 1]);
});
