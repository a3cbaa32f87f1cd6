import { readInstance } from "@efx-orient/formats";
import { parseDimacs } from "@efx-orient/sat";
import { expect, test } from "vitest";
import { bench, documented, text } from "./command";
import { FAULTY, SOUND } from "./faults";

// The limit is ample, so that no outcome depends on the machine's speed.
const check = (flag, source, limit = 100) =>
  bench(`--families path --sizes 5 --repeats 1 --solvers minisat --conformance-limit ${limit} ${flag} mine.mjs`, {
    "mine.mjs": source,
  });

test.each(FAULTY)("catches a $kind that $mistake", ({ flag, source }) => {
  const { status, stdout, results } = check(flag, source);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^FAULT: mine.mjs fails the check that it .*Nothing was ranked/s),
  ]);
  expect(text(results().disagreements[0].file)).toMatch(/^(p cnf|[[{])/);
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

test("a slow plug-in is stopped, and the report says how much was tried", () => {
  const slow = SOUND[0].source.replace(
    "let clauses",
    "if (formula.literals.length === 3 && formula.clauseCount === 2) for (;;); let clauses",
  );
  expect(check("--solvers", slow, 5)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /passed 1 of \d+ conformance checks, and failed none. .* first on "refutes the empty clause". The last \d+ were not tried/,
    ),
  });
});

test("a solver that only gives up has no fault, and is not out of time", () => {
  const { status, results } = check(
    "--solvers",
    'export default { name: "shy", solve: async () => ({ status: "unknown", limit: "gave-up", reason: "No." }) };',
  );
  expect([status, results().rows.at(-1).status]).toEqual([0, "gave up"]);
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
    want: /0\/1 .*none, unconfirmed.*0 cells agree.*1 more said "none" and is UNCONFIRMED/s,
  },
])("a lone solver's no on $formula is checked", ({ cnf, limit = 60, status, want }) => {
  const run = bench(`a.cnf --solvers liar.mjs --conformance-limit 0 --time-limit ${limit}`, { ...LIAR, "a.cnf": cnf });
  expect(run.stdout).toMatch(want);
  expect(run.status).toBe(status);
});
