export { adder } from "./cnf/adder.js";
export type { SumsName } from "./cnf/choose.js";
export { bdd } from "./cnf/diagram.js";
export { toFormula } from "./cnf/encode.js";
export type { SumEncoding } from "./cnf/sum-encoding.js";
export { totalizer } from "./cnf/totalizer.js";
export { type Literal, type Program, ProgramBuilder, type Term } from "./program.js";
