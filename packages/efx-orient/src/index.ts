export {
  type Assignment,
  type ChoreInput,
  type Conflict,
  checkFairness,
  createInstance,
  createOrientation,
  type Fairness,
  type Found,
  InputError,
  type Instance,
  type InstanceInput,
  type None,
  type Orientation,
  type Result,
  type Standing,
  type Unknown,
  type Verdict,
} from "@efx-orient/model";
export { type Solver, SolverError } from "@efx-orient/sat";
export { encode } from "./encode.js";
export { listOrientations, StoppedError } from "./list.js";
export type { Options, OrientOptions } from "./options.js";
export { orient } from "./orient.js";
export { repair } from "./repair.js";
