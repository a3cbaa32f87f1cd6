import { InputError } from "@efx-orient/model";
import { note, quote } from "@efx-orient/model/internal";
import { type Formula, longestClause, type Model, parseDimacs, SolverError } from "@efx-orient/sat";
import { asTwoSat, Budget, isRefuted } from "@efx-orient/sat/internal";
import { loadSolver } from "@efx-orient/solvers";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { nameOf, readBytes, warn } from "../input.js";
import { solverOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { hasPlugIns } from "../plug-ins.js";
import { withProgress } from "../progress.js";

const SAT_EXIT = { sat: 10, unsat: 20, unknown: EXIT.unknown };

export async function sat([file]: string[], flags: Flags): Promise<number> {
  requireFittingName(flags.out, "text");
  const named = await solverOf(flags);
  try {
    const written = parseDimacs(await readBytes(file));
    const twoSat = asTwoSat(written);
    const formula = twoSat ?? written;
    const solver = named ?? (await loadSolver(twoSat ? "scc" : "cadical"));
    const milliseconds = 1000 * (flags.timeout ?? Number.POSITIVE_INFINITY);
    const result = await withProgress(({ signal }) => new Budget(milliseconds, signal).solve(solver, formula));
    if (result.status === "unsat" && (hasPlugIns() || flags.solverCommand)) doubt(formula, quote(String(solver.name)));
    if (result.status === "unknown") process.stderr.write(`efx: ${result.reason}\n`);
    await emit(
      result.status === "sat"
        ? modelLines(result.model, formula.variableCount)
        : [result.status === "unsat" ? "s UNSATISFIABLE\n" : "s UNKNOWN\n"],
      flags.out,
    );
    return SAT_EXIT[result.status];
  } catch (error) {
    throw error instanceof Error && error.name === "FormulaError"
      ? new InputError(error.message, { file: nameOf(file) })
      : error;
  }
}

/** Confirms an "unsatisfiable" that is not ours, or says whose word it is. */
function doubt(formula: Formula, solver: string): void {
  if (longestClause(formula) > 2) {
    const words = `"Unsatisfiable" rests on the word of the solver ${solver}. Only on 2SAT can efx confirm it.`;
    warn([note("unconfirmed", words)]);
  } else if (!isRefuted(formula)) {
    throw new SolverError("wrong-answer", `The solver ${solver} calls the formula unsatisfiable, but it has a model.`);
  }
}

function* modelLines(model: Model, variableCount: number): Generator<string> {
  let piece = "s SATISFIABLE\nv";
  for (let variable = 1; variable <= variableCount; variable++) {
    piece += `${variable > 1 && variable % 10 === 1 ? "\nv" : ""} ${model[variable] ? variable : -variable}`;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  yield `${piece} 0\n`;
}
