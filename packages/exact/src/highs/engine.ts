import { Budget, workerCalls } from "@efx-orient/sat/internal";
import type { Program } from "../program/program.js";
import type { Proposal } from "./propose.js";
import type { Relaxed } from "./relax.js";
import { perform, type Task } from "./tasks.js";

/** HiGHS keeps its own time limit so that it can return its bound. Past this grace, its worker is ended. */
const GRACE_MS = 1000;
const MOST_SECONDS = 1e7;
/** Larger programs do not get through presolve in useful time, or in the memory of WebAssembly. */
const MOST_VARIABLES = 600_000;

const performInWorker = workerCalls<Task, unknown>({
  beside: import.meta.url,
  inBrowser: () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
});

async function run(program: Program, budget: Budget, mostCases?: number): Promise<unknown> {
  if (budget.spent || program.uppers.length > MOST_VARIABLES) return undefined;
  const task = { program, seconds: Math.min(budget.remaining / 1000, MOST_SECONDS), mostCases };
  const lenient = new Budget(budget.remaining + GRACE_MS, budget.callerSignal);
  try {
    return await (lenient.signal ? performInWorker(task, lenient.signal) : perform(task));
  } catch (error) {
    // HiGHS aborts when its memory is full, and fails on some badly scaled programs. Then it has nothing to propose.
    if (/RuntimeError|Highs/.test(`${(error as Error).name} ${(error as Error).stack}`)) return undefined;
    throw error;
  }
}

export async function proposeWithHighs(program: Program, budget: Budget): Promise<Proposal> {
  return ((await run(program, budget)) as Proposal | undefined) ?? {};
}

export async function relaxWithHighs(program: Program, budget: Budget, mostCases: number): Promise<Relaxed> {
  return ((await run(program, budget, mostCases)) as Relaxed | undefined) ?? { outcome: "open" };
}
