import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { type Formula, type SatResult, type Solver, SolverError, satisfies, writeDimacs } from "@efx-orient/sat";
import { ABORTED } from "@efx-orient/sat/adapter";
import { requireFormula } from "@efx-orient/sat/internal";
import { onExit } from "signal-exit";
import { type Answer, hasWholeModel, needsResultFile, readAnswer, readStatistics } from "./answer.js";
import { splitCommand } from "./command.js";
import { type Ending, runProgram } from "./program.js";

/**
 * An installed DIMACS solver, started without a shell: `processSolver("kissat -q")` or a list of words.
 * The formula's file is the last argument, or replaces `{input}`. The answer is read from `s` and `v` lines on standard
 * output, or from a result file in MiniSat's style, which replaces `{output}` or follows the formula's.
 */
export function processSolver(command: string | readonly string[]): Solver {
  const [program, ...args] = typeof command === "string" ? splitCommand(command) : command;
  if (!program) throw new SolverError("missing", 'The solver command is empty. Name a program, such as "cadical -q".');
  return {
    name: basename(program),
    async solve(formula, { signal, statistics } = {}) {
      requireFormula(formula);
      let folder: string | undefined;
      const clean = () => {
        if (folder) rmSync(folder, { recursive: true, force: true });
      };
      const forget = onExit(clean, { alwaysLast: true });
      try {
        folder = mkdtempSync(join(tmpdir(), "efx-"));
        const result = await solveIn(folder, program, args, formula, signal);
        if (!statistics || result.status === "unknown") return result;
        return { ...result, statistics: await readStatistics(join(folder, "stdout")) };
      } catch (error) {
        if (signal?.aborted) return ABORTED;
        throw (error as NodeJS.ErrnoException).syscall ? unusableFolder(error as NodeJS.ErrnoException) : error;
      } finally {
        forget();
        clean();
      }
    },
  };
}

function unusableFolder({ code }: NodeJS.ErrnoException): SolverError {
  const cause = code === "ENOENT" ? "does not exist" : `cannot be written (${code})`;
  return new SolverError(
    "missing",
    `The solver gets its formula through the temporary folder ${JSON.stringify(tmpdir())}, which ${cause}. Set TMPDIR to another.`,
  );
}

async function solveIn(
  folder: string,
  program: string,
  args: string[],
  formula: Formula,
  signal?: AbortSignal,
): Promise<SatResult> {
  const [input, output, stdout, stderr] = ["formula.cnf", "result", "stdout", "stderr"].map((name) =>
    join(folder, name),
  );
  await writeFile(input, writeDimacs(formula), { signal });
  const mentions = (placeholder: string) => args.some((arg) => arg.includes(placeholder));
  const run = async (withResultFile: boolean) => {
    const filled = args.map((arg) => arg.replaceAll("{input}", () => input).replaceAll("{output}", () => output));
    if (!mentions("{input}")) filled.push(input);
    if (withResultFile && !mentions("{output}")) filled.push(output);
    signal?.throwIfAborted();
    const ending = await runProgram(program, filled, { stdout, stderr }, signal);
    signal?.throwIfAborted();
    const written = withResultFile ? await readAnswer(output, formula.variableCount, true) : undefined;
    const isWritten = written?.verdict !== undefined;
    return { ending, isWritten, answer: isWritten ? written : await readAnswer(stdout, formula.variableCount, false) };
  };

  // A second argument is the proof file to most solvers, so only MiniSat, Glucose and those that answer like them get one.
  const withResultFile = mentions("{output}") || /^(minisat|glucose)/i.test(basename(program));
  let { ending, answer } = await run(withResultFile);
  const lastWords = readFileSync(stderr).subarray(-300).toString().trim();
  if (!withResultFile && needsResultFile(answer)) {
    const second = await run(true);
    if (second.isWritten && !second.answer.flaw) ({ ending, answer } = second);
  }
  return judge(basename(program), formula, ending, answer, lastWords);
}

/** clasp's 30 is "satisfiable, and the search is exhausted". */
const CODES_FOR_SAT = [10, 30];
const USUAL_CODES = [0, 10, 20, 30];
/** With this, `timeout` says that it has ended its program. A shell reports a signal as a code above it. */
const TIMED_OUT = 124;

/** A model that satisfies the formula proves itself, however the program ended. Otherwise its verdict counts first. */
function judge(name: string, formula: Formula, { code, signal }: Ending, answer: Answer, lastWords: string): SatResult {
  const fail = (kind: SolverError["kind"], problem: string) =>
    new SolverError(kind, `The solver "${name}" ${problem}.${lastWords && ` It said: ${lastWords}`}`);
  const { verdict, model, flaw } = answer;
  const isWhole = verdict === "sat" && !flaw && hasWholeModel(answer, formula);
  if (isWhole && satisfies(formula, model)) return { status: verdict, model };
  if (signal) throw fail("crashed", `crashed with ${signal}`);
  if (verdict === "unknown" || (code === TIMED_OUT && verdict !== "unsat"))
    return { status: "unknown", limit: "gave-up", reason: `The solver "${name}" gave up.` };
  const hasFailed = verdict === "unsat" ? code > TIMED_OUT : !USUAL_CODES.includes(code);
  if (hasFailed) throw fail("crashed", `failed with exit status ${code}`);
  if (!verdict) throw fail("bad-output", 'gave no verdict: expected a line "s SATISFIABLE" or "s UNSATISFIABLE"');
  if (flaw) throw fail("bad-output", `printed ${flaw}`);
  if (isWhole) throw fail("wrong-answer", "gave a model that does not satisfy the formula");
  if (verdict === "sat")
    throw fail("bad-output", "printed a model that is missing or cut off, as after a flag that hides it");
  if (CODES_FOR_SAT.includes(code)) throw fail("bad-output", `said unsat but exited with ${code}`);
  return { status: verdict };
}
