import { isOutOfMemory } from "./engine.js";
import type { Formula } from "./formula.js";
import { runBlocking } from "./run-blocking.js";
import { ABORTED, outOfMemory, type SatResult, type Solver } from "./solver.js";
import type { WorkerSource } from "./thread.js";
import { requireFormula } from "./well-formed.js";

/** What the worker of a blocking solver is sent. */
export interface SolveRequest {
  readonly formula: Formula;
  readonly statistics?: boolean;
}

/** A solver from a function that blocks its thread. With a signal it runs in a worker, which can be ended. */
export function blockingSolver(
  name: string,
  solveHere: (request: SolveRequest) => Promise<SatResult>,
  worker: WorkerSource,
): Solver {
  return {
    name,
    async solve(formula, { signal, statistics } = {}) {
      requireFormula(formula);
      const { variableCount, clauseCount, literals } = formula;
      // A worker gets a copy of the whole buffer, of which the literals may be a small part.
      const isSparse = signal && literals.buffer.byteLength > literals.byteLength;
      const request = {
        formula: { variableCount, clauseCount, literals: isSparse ? literals.slice() : literals },
        statistics,
      };
      try {
        return (await runBlocking(solveHere, worker, request, signal)) ?? ABORTED;
      } catch (error) {
        if (isOutOfMemory(error)) return outOfMemory(name);
        throw error;
      }
    },
  };
}
