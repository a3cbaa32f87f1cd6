import { SolverError } from "./errors.js";

/** Whether an error is one of the many ways in which Node, browsers and Emscripten say that memory ran out. */
export function isOutOfMemory(error: unknown): boolean {
  const { code, message } = Object(error);
  return (
    code === "ERR_WORKER_OUT_OF_MEMORY" ||
    /out of memory|allocation failed|(cannot|could not) allocate|\bOOM\b/i.test(String(message ?? error))
  );
}

/**
 * Loads a WebAssembly engine. Too little memory is thrown as it is, for the caller to answer "unknown". Any other
 * failure becomes a `SolverError`. Callers keep only an engine that has loaded, so the next call tries again.
 */
export async function loadEngine<Engine>(name: string, load: () => Promise<Engine>): Promise<Engine> {
  try {
    return await load();
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    throw new SolverError("missing", `${name} could not be loaded: ${Object(error).message ?? error}`);
  }
}
