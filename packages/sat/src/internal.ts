// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { AT_MOST_ONE } from "./at-most-one.js";
export { Budget } from "./budget.js";
export { type Call, withoutChoices } from "./call.js";
export { encodeByCounter } from "./counter.js";
export { compileEmbedded, startEmscripten } from "./embedded.js";
export { isOutOfMemory } from "./engine.js";
export { asTwoSat } from "./formula.js";
export { findRefutation, isRefuted, refutes } from "./refutation.js";
export { runBlocking } from "./run-blocking.js";
export { lend, onlyReads, requireSolver } from "./solver.js";
export { requireFormula, requireLiterals } from "./well-formed.js";
