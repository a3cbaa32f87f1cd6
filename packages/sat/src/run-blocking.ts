import { runInWorker } from "./pool.js";
import type { WorkerSource } from "./thread.js";

let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * Runs work that blocks its thread. With a signal it goes to a worker, and an abort gives the last interim value or
 * `undefined`. Without one it stays here, one call at a time: started together, each would load an engine of its own.
 */
export function runBlocking<Request, Value>(
  here: (request: Request) => Promise<Value>,
  worker: WorkerSource,
  request: Request,
  signal?: AbortSignal,
): Promise<Value | undefined> {
  if (signal) return runInWorker(worker, request, signal) as Promise<Value | undefined>;
  const turn = lastTurn.then(() => here(request));
  lastTurn = turn.catch(() => {});
  return turn;
}
