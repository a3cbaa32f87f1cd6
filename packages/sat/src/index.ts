export { type AtMostOne, bimander, binary, commander, ladder, pairwise, product } from "./at-most-one.js";
export { parseDimacs, writeDimacs } from "./dimacs.js";
export { FormulaError, SolverError, StoppedError } from "./errors.js";
export {
  clausesOf,
  createFormula,
  type Formula,
  FormulaBuilder,
  longestClause,
  type Model,
  satisfies,
} from "./formula.js";
export { listModels, type ModelOptions } from "./models.js";
export { openSession } from "./session.js";
export {
  type SatResult,
  type Session,
  type SessionOptions,
  type SessionResult,
  type Signal,
  type SolveOptions,
  type Solver,
  type SolverName,
  type Statistics,
  solveChecked,
} from "./solver.js";
