import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createFormula } from "@efx-orient/sat";
import { processSolver } from "@efx-orient/solver-process";
import { checksOfOurSolver } from "@efx-orient/testing/our-solvers";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";

const [scratch, notes] = [0, 1].map(() => mkdtempSync(join(tmpdir(), "efx-test-")));
process.env.TMPDIR = scratch;
afterEach(() => expect(readdirSync(scratch)).toEqual([]));
afterAll(() => {
  for (const folder of [scratch, notes]) rmSync(folder, { recursive: true });
});

for (const program of ["minisat", "cadical", "cryptominisat5", "picosat", "z3", "clasp"]) {
  const isMissing = spawnSync(program, ["--help"]).error !== undefined;
  describe.skipIf(isMissing && !process.env.EFX_SYSTEM_TESTS)(program, { tags: "long" }, () => {
    test.each(checksOfOurSolver(processSolver(program)))("$name", ({ run }) => run());
  });
}

const formula = createFormula([[1], [-2]]);
const script = (code, ...args) => processSolver([process.execPath, "-e", code, ...args]);
const printing = (text, status = 0) => script(`console.log(${JSON.stringify(text)}); process.exit(${status})`);
const likeGlucose = (model) =>
  script(
    `console.log("s SATISFIABLE"); process.argv[2] && fs.writeFileSync(process.argv[2], "${model}"); process.exit(10)`,
  );

const posixTest = test.skipIf(process.platform === "win32");

test.each([
  { given: processSolver("no-such-solver"), kind: "missing", want: /was not found/ },
  { given: script("console.error('bad day'); process.exit(3)"), kind: "crashed", want: /status 3. It said: bad day/ },
  { given: printing("c nothing"), kind: "bad-output", want: /no verdict/ },
  { given: printing("s SATISFIABLE\nv 1"), kind: "bad-output", want: /cut off/ },
  { given: printing("s SATISFIABLE\nv 1 -"), kind: "bad-output", want: /"-", which is not a literal/ },
  { given: printing("s SATISFIABLE", 10), kind: "bad-output", want: /missing or cut/ },
  { given: likeGlucose("1 -2"), kind: "bad-output", want: /is missing or/ },
  { given: printing("s SATISFIABLE\nv 1 7 0"), kind: "bad-output", want: /"7", which is not a literal/ },
  { given: printing("s UNSATISFIABLE", 10), kind: "bad-output", want: /said unsat but exited with 10/ },
  { given: printing("s UNSATISFIABLE", 139), kind: "crashed", want: /exit status 139/ },
  { given: printing("s SATISFIABLE\nv 1 2 0"), kind: "wrong-answer", want: /does not satisfy/ },
])("reports $want", ({ given, kind, want }) =>
  expect(given.solve(formula)).rejects.toMatchObject({
    name: "SolverError",
    kind,
    message: expect.stringMatching(want),
  }),
);

posixTest("reports a signal", () =>
  expect(script("process.kill(process.pid, 'SIGKILL')").solve(formula)).rejects.toThrow("crashed with SIGKILL"),
);

test.each([
  ["c UNKNOWN", 0],
  ["timeout", 0],
  ["c interrupted", 124],
])("a solver that prints %j and exits with %i has given up", async (text, status) =>
  expect(await printing(text, status).solve(formula)).toMatchObject({ status: "unknown", limit: "gave-up" }),
);

test.runIf(process.env.EFX_SYSTEM_TESTS)("Z3's own time limit is unknown", async () => {
  const holes = Array.from({ length: 16 }, (_, hole) => hole + 1);
  const pigeons = holes.concat(17).map((pigeon) => holes.map((hole) => 16 * (pigeon - 1) + hole));
  const apart = pigeons.flatMap((own, at) =>
    pigeons.slice(0, at).flatMap((other) => own.map((literal, hole) => [-literal, -other[hole]])),
  );
  expect(await processSolver("z3 -T:1").solve(createFormula(pigeons.concat(apart)))).toMatchObject({
    limit: "gave-up",
  });
});

const writesResult =
  "console.log('SATISFIABLE'); process.argv[2] && fs.writeFileSync(process.argv[2], 'SAT\\n1 -2 0\\n')";

test.each([
  { how: "v lines", given: printing("c hello\ns SATISFIABLE\nv 1\nv -2 0", 10) },
  { how: "v lines and the exit status 30, as from clasp", given: printing("s SATISFIABLE\nv 1 -2 0", 30) },
  { how: "v lines and any other exit status", given: printing("s SATISFIABLE\nv 1 -2 0", 1) },
  { how: "v lines without a closing 0, as Z3 prints them", given: printing("s SATISFIABLE\nv 1 -2 ") },
  { how: "a result file without a verdict, as Glucose writes it", given: likeGlucose("1 -2 0") },
  { how: "placeholders", given: script(writesResult, "{input}", "{output}") },
  { how: "a result file that it turns out to need", given: script(writesResult) },
  {
    how: "a command in which only quotes are special",
    given: processSolver(
      `"${process.execPath}" -e 'console.log(process.argv[1] + process.argv[2].length + " 0")' "s SATISFIABLE\nv -2 " ;`,
    ),
  },
])("reads a model from $how", async ({ given }) =>
  expect(await given.solve(formula)).toEqual({ status: "sat", model: Uint8Array.of(0, 1, 0) }),
);

const waiting = (note) => `fs.writeFileSync(${JSON.stringify(note)}, String(process.pid)); setTimeout(() => {}, 60000)`;
const pidIn = (note) => vi.waitUntil(() => existsSync(note) && Number(readFileSync(note, "utf8")), 30_000);
const hasEnded = (pid) => vi.waitUntil(() => !isRunning(pid), 30_000);

/** A process that has ended but was not collected by its parent still has a number. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !(existsSync("/proc") && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}

posixTest("an abort ends the solver's children too", async () => {
  const note = join(notes, "abort");
  const controller = new AbortController();
  const wrapper = script(`child_process.spawnSync(process.execPath, ["-e", ${JSON.stringify(waiting(note))}])`);
  const result = wrapper.solve(formula, controller);
  const pid = await pidIn(note);
  controller.abort();
  expect(await result).toMatchObject({ status: "unknown", limit: "aborted" });
  await hasEnded(pid);
});

posixTest("Ctrl-C leaves no child and no file", async () => {
  const note = join(notes, "interrupt");
  const program = `const { processSolver } = await import("@efx-orient/solver-process");
    await processSolver([process.execPath, "-e", ${JSON.stringify(waiting(note))}]).solve({ variableCount: 0, clauseCount: 0, literals: new Int32Array() });`;
  const parent = spawn(process.execPath, ["--input-type=module", "-e", program]);
  const pid = await pidIn(note);
  parent.kill("SIGINT");
  expect(await once(parent, "exit")).toEqual([null, "SIGINT"]);
  await hasEnded(pid);
});
