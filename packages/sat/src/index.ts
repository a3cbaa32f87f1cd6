export { parseDimacs, writeDimacs } from "./dimacs.js";
export { FormulaError, SolverError } from "./errors.js";
export { clausesOf, createFormula, type Formula, type Model, satisfies } from "./formula.js";
export type { SatResult, SolveOptions, Solver } from "./solver.js";
