export { toFormula } from "./cnf/encode.js";
export { type Literal, type Program, ProgramBuilder, type Term } from "./program.js";
