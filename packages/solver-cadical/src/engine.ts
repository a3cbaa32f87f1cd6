import { clausesOf, type Formula, type Model, type Statistics } from "@efx-orient/sat";
import { loadEngine } from "@efx-orient/sat/adapter";
import { compileEmbedded, startEmscripten } from "@efx-orient/sat/internal";
import { BINARY } from "./binary.js";
import { Cadical, createModule } from "./library.js";

/** WebAssembly memory never shrinks, so a module is kept for the next call only after a small formula. */
const MOST_LITERALS_TO_KEEP = 1_000_000;
let spare: Awaited<ReturnType<typeof createModule>> | undefined;
let compiled: WebAssembly.Module | undefined;
let onLine: ((line: string) => void) | undefined;

async function load() {
  compiled ??= await compileEmbedded(BINARY);
  return startEmscripten(
    (options) => createModule({ ...options }),
    compiled,
    (line) => onLine?.(line),
  );
}

/** A solver for this formula, without its clauses yet. Call `release` only if it has not aborted. */
export async function acquire({ literals }: Formula): Promise<{ solver: Cadical; release(): void }> {
  const module = spare ?? (await loadEngine("CaDiCaL", load));
  if (module === spare) spare = undefined;
  const solver = new Cadical(module);
  return {
    solver,
    release() {
      solver.dispose();
      if (literals.length <= MOST_LITERALS_TO_KEEP) spare = module;
    },
  };
}

export function addFormula(solver: Cadical, formula: Formula): void {
  solver.ensureVars(formula.variableCount);
  for (const clause of clausesOf(formula)) solver.addClause(clause);
}

export function modelOf(solver: Cadical, variableCount: number): Model {
  const model = new Uint8Array(variableCount + 1);
  for (let variable = 1; variable <= variableCount; variable++) model[variable] = +solver.value(variable);
  return model;
}

/** CaDiCaL gives its counts only by printing them, and leaves out those that are 0. */
export function statisticsOf(solver: Cadical): Statistics {
  const lines: string[] = [];
  onLine = (line) => lines.push(line);
  solver.printStatistics();
  onLine = undefined;
  const printed = lines.join("\n");
  const count = (name: string) => Number(new RegExp(`^c ${name}: +(\\d+)`, "m").exec(printed)?.[1] ?? 0);
  return { conflicts: count("conflicts"), propagations: count("propagations"), restarts: count("restarts") };
}

/** The build has no C++ exceptions, so a failed allocation aborts it. */
export function isAbort(error: unknown): boolean {
  return error instanceof WebAssembly.RuntimeError && /abort/i.test(error.message);
}

export const GAVE_UP = { status: "unknown", limit: "gave-up", reason: 'The solver "cadical" gave up.' } as const;
