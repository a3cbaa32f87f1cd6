import { Budget, isOutOfMemory, runBlocking } from "@efx-orient/sat/internal";
import type { Program } from "../program.js";
import type { Proposal } from "./propose.js";
import type { Relaxed } from "./relax.js";

import { WORKER } from "./worker-source.js";

/** HiGHS keeps its own time limit so that it can return its bound. Past this grace, its worker is ended. */
const GRACE_MS = 1000;
/** Larger programs do not get through presolve in useful time, or in the memory of WebAssembly. */
const MOST_VARIABLES = 600_000;

/** `failure` says why HiGHS gave no answer, when that was not for want of time. */
type OrFailure<T> = T & { readonly failure?: string };

async function run<T extends object>(
  program: Program,
  budget: Budget,
  nothing: T,
  mostCases?: number,
): Promise<OrFailure<T>> {
  if (budget.spent || program.uppers.length > MOST_VARIABLES) return nothing;
  const task = { program, deadline: budget.deadline, mostCases };
  try {
    const answer = await new Budget(budget.remaining + GRACE_MS, budget.callerSignal).withSignal((signal) =>
      runBlocking(async (here) => (await import("./tasks.js")).perform(here), WORKER, task, signal),
    );
    return (answer ?? nothing) as T;
  } catch (error) {
    if (isOutOfMemory(error)) return { ...nothing, failure: "There was too little memory for HiGHS." };
    throw error;
  }
}

export function proposeWithHighs(program: Program, budget: Budget): Promise<OrFailure<Proposal>> {
  return run<Proposal>(program, budget, {});
}

export function relaxWithHighs(program: Program, budget: Budget, mostCases: number): Promise<OrFailure<Relaxed>> {
  return run<Relaxed>(program, budget, { outcome: "open" }, mostCases);
}
