// The tools with which our own adapters are written.
export { onAbort } from "./abort.js";
export { blockingSolver, type SolveRequest } from "./blocking-solver.js";
export { loadEngine } from "./engine.js";
export { ABORTED, outOfMemory } from "./solver.js";
export { serve, type WorkerSource } from "./thread.js";
