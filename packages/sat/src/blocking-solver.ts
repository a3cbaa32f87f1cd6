import type { Formula } from "./formula.js";
import { ABORTED, outOfMemory, type SatResult, type Solver } from "./solver.js";
import { type WorkerSource, workerCalls } from "./threads.js";

/** A solver from a function that blocks its thread. With a signal it runs in a worker, which can be ended. */
export function blockingSolver(
  name: string,
  solveHere: (formula: Formula) => Promise<SatResult>,
  worker: WorkerSource,
): Solver {
  const solveInWorker = workerCalls<Formula, SatResult>(worker);
  return {
    name,
    async solve(formula, { signal } = {}) {
      if (!signal) return solveHere(formula);
      try {
        return (await solveInWorker(formula, signal)) ?? ABORTED;
      } catch (error) {
        if ((error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY") return outOfMemory(name);
        throw error;
      }
    },
  };
}
