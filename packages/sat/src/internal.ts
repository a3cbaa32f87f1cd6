// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { blockingSolver } from "./blocking-solver.js";
export { Budget } from "./budget.js";
export { FormulaBuilder } from "./formula.js";
export { ABORTED, outOfMemory, solveChecked } from "./solver.js";
export { serve, workerCalls } from "./threads.js";
