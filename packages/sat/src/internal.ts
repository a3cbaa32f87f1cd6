// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { onAbort } from "./abort.js";
export { blockingSolver, inTurn } from "./blocking-solver.js";
export { Budget } from "./budget.js";
export { isOutOfMemory, loadEngine } from "./engine.js";
export { FormulaBuilder } from "./formula.js";
export { runInWorker } from "./pool.js";
export { ABORTED, outOfMemory, solveChecked } from "./solver.js";
export { serve } from "./thread.js";
