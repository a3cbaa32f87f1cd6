/** @module-tag long */
import { readInstance } from "@efx-orient/formats";
import { parseDimacs } from "@efx-orient/sat";
import { expect, test } from "vitest";
import { bench, documented, text } from "./command";
import { FAULTY, SOUND } from "./faults";

const check = (flag, source, more = "") =>
  bench(`--families path --sizes 5 --repeats 1 --solvers minisat --reductions direct${more} ${flag} mine.mjs`, {
    "mine.mjs": source,
  });

// Those behind large thresholds take seconds each.
const TRIED = process.env.EFX_SYSTEM_TESTS ? FAULTY : FAULTY.filter((_, at) => at % 6 === 0);

test.each(TRIED)("catches a $kind that $mistake, and ranks the others", ({ flag, source }) => {
  const { status, stdout, results } = check(flag, source);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^FAULT: mine.mjs fails the check that it /m)]);
  expect(text(results().disagreements[0].file)).toMatch(/^(p cnf|[[{])/);
  expect(results().rows).toMatchObject([{ reduction: "direct", solver: "minisat", confirmed: true }]);
});

test.each(
  SOUND.concat(
    { kind: "documented solver", flag: "--solvers", source: documented("solvers.md", "my-solver.mjs") },
    { kind: "documented reduction", flag: "--reductions", source: documented("encodings.md", "my-reduction.mjs") },
    { kind: "documented sums", flag: "--sums", source: documented("encodings.md", "my-sums.mjs") },
  ),
)("passes the sound $kind", ({ flag, source }) =>
  expect(check(flag, source)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/mine.mjs passed all \d+ conformance checks/),
  }),
);

const faulty = (name) => FAULTY.find(({ mistake }) => mistake === name);

test("a failure shows the smallest instance, and what was expected", async () => {
  const { stdout } = check("--reductions", faulty("encodes only the first 64 costly chores").source);
  expect(stdout).toMatch(/Expected /);
  expect((await readInstance(text("disagreement-1.json"))).instance.choreCount).toBeLessThanOrEqual(67);
  expect(check("--reductions", faulty("ignores self-loops").source).stdout).toMatch(
    /cannot be met. The instance has 2 agents and these chores:\n.*a self-loop.*\n.*\n {2}Saved as/,
  );
  check("--solvers", faulty("reads only three literals of a clause").source);
  expect(parseDimacs(text("disagreement-1.cnf")).clauseCount).toBe(4);
});

const soundOf = (kind) => SOUND.find((each) => each.kind === kind).source;
const outcomesOf = ({ results }) => results().conformance[0].outcomes.map(({ outcome }) => outcome);

test("a saved instance shows its fault again in efx's own run", () => {
  check("--reductions", faulty("rounds costs down").source);
  const saved = { "saved.json": text("disagreement-1.json") };
  const { status, stdout } = bench("saved.json --solvers scc --reductions mine.mjs --conformance-limit 0", saved);
  expect([status, stdout]).toEqual([1, expect.stringContaining("DISAGREEMENT")]);
});

test("a limit cuts the checks short, and every report marks the contender", () => {
  const stuck = soundOf("solver").replace("let clauses", "if (formula.clauseCount === 0) for (;;); let clauses");
  const run = check("--solvers", stuck, " --conformance-limit 1");
  expect([run.status, new Set(outcomesOf(run))]).toEqual([0, new Set(["unfinished", "not tried"])]);
  expect(run.stdout).toMatch(/NOT FULLY CHECKED: it passed 0 of .*\n.* satisfies the empty formula is unfinished/);
  for (const report of [run.stdout, text("results.md"), text("report.html"), text("results.csv")])
    expect(report).toMatch(/mine.*[(,]not fully checked/);
  for (const file of ["results.md", "report.html"])
    expect(text(file)).toMatch(/refutes opposite units\W.{0,9}not tried/);
});

test("a refusal of large cases is inconclusive, and hides no fault", () => {
  const refusal =
    'if (choreCount > 2100) throw Object.assign(new Error("No."), { name: "TooLargeError" }); const costs';
  const run = check("--reductions", soundOf("peeling reduction").replace("const costs", refusal));
  expect([run.status, new Set(outcomesOf(run))]).toEqual([0, new Set(["passed", "inconclusive"])]);
  const { source } = faulty("limits only 1,024 chores of an agent");
  expect(check("--reductions", source.replace("const costs", refusal)).status).toBe(1);
});

test("a slow plug-in gets the short set, which still finds a fault behind a threshold", () => {
  const slowed = (source) =>
    source.replace("const costs", "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3); const costs");
  const run = check("--reductions", slowed(soundOf("peeling reduction")));
  expect([run.status, new Set(outcomesOf(run))]).toEqual([0, new Set(["passed", "not tried"])]);
  expect(run.stdout).toContain("it got the short set");
  for (const mistake of ["rounds costs down", "counts an agent's chores in a byte", "keeps owners in 16 bits"])
    expect(check("--reductions", slowed(faulty(mistake).source)).status).toBe(1);
});

test.each([
  { source: "export default { solve: () => new Promise(() => {}) };", status: 1, want: /FAULT: .*\n.*never settled/ },
  { source: "await new Promise(() => {});", status: 70, want: /mine.mjs did not finish loading: .*never settled/ },
  { source: "process.exit(0);", status: 2, want: /mine.mjs: the module failed to load: it called process.exit/ },
])("`$source` gives $status", ({ source, status, want }) => {
  const run = check("--solvers", source);
  expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringMatching(want)]);
});

test("what a plug-in prints goes to standard error", () => {
  const { stdout, stderr } = check("--solvers", `console.log("hello"); ${soundOf("solver")}`, " --conformance-limit 0");
  expect([stdout.includes("hello"), stderr.includes("hello")]).toEqual([false, true]);
});

const LIAR = { "liar.mjs": 'export default { name: "liar", solve: async () => ({ status: "unsat" }) };' };
const pigeons = (holes) => {
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const all = Array.from({ length: holes + 1 }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)),
  );
  const clauses = all.concat(
    all.flatMap((own, at) => all.slice(0, at).flatMap((other) => own.map((literal, hole) => [-literal, -other[hole]]))),
  );
  return `p cnf ${sits(holes, holes - 1)} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
};

test.each([
  { formula: "satisfiable 2SAT", cnf: "p cnf 2 2\n1 2 0\n-1 0\n", status: 1, want: "0 cells agree, 1 disagree" },
  { formula: "satisfiable 3SAT", cnf: "p cnf 3 1\n1 2 3 0\n", status: 1, want: "0 cells agree, 1 disagree" },
  { formula: "unsatisfiable 2SAT", cnf: "p cnf 2 3\n1 2 0\n-1 0\n-2 0\n", status: 0, want: "1 cells agree" },
  { formula: "an easy pigeonhole", cnf: pigeons(3), status: 0, want: "1 cells agree" },
  {
    formula: "a pigeonhole out of reach",
    cnf: pigeons(20),
    limit: 1,
    status: 0,
    want: /0 cells agree.*1 more said "none" and is UNCONFIRMED.*0\/1 .*none, unconfirmed/s,
  },
])("a lone solver's no on $formula is checked", ({ cnf, limit = 60, status, want }) => {
  const run = bench(`a.cnf --solvers liar.mjs --conformance-limit 0 --time-limit ${limit}`, { ...LIAR, "a.cnf": cnf });
  expect(run.stdout).toMatch(want);
  expect(run.status).toBe(status);
});
