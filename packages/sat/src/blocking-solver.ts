import { isOutOfMemory } from "./engine.js";
import type { Formula } from "./formula.js";
import { runInWorker } from "./pool.js";
import { ABORTED, outOfMemory, type SatResult, type Solver } from "./solver.js";
import type { WorkerSource } from "./thread.js";

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs the calls that stay in this thread one by one. Started together, each would first load an engine of its own. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => {});
  return turn;
}

/** A solver from a function that blocks its thread. With a signal it runs in a worker, which can be ended. */
export function blockingSolver(
  name: string,
  solveHere: (formula: Formula) => Promise<SatResult>,
  worker: WorkerSource,
): Solver {
  return {
    name,
    async solve(formula, { signal } = {}) {
      try {
        const result = await (signal ? runInWorker(worker, formula, signal) : inTurn(() => solveHere(formula)));
        return (result as SatResult | undefined) ?? ABORTED;
      } catch (error) {
        if (isOutOfMemory(error)) return outOfMemory(name);
        throw error;
      }
    },
  };
}
