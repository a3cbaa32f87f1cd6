export type { Options, ReductionName } from "@efx-orient/exact";
export type { SumEncoding, SumsName } from "@efx-orient/linear";
export {
  type Amount,
  type Assignment,
  type Cheapest,
  type ChoreInput,
  type Codes,
  type Conflict,
  checkFairness,
  checkPlan,
  createInstance,
  createOrientation,
  type Deed,
  type Diagnostic,
  type Fairest,
  type Fairness,
  type Found,
  InputError,
  type Instance,
  type InstanceInput,
  type Load,
  type Method,
  type None,
  type Orientation,
  type PastWeek,
  type Place,
  type Plan,
  type PlanResult,
  type PlanVerdict,
  type Provenance,
  type Repaired,
  type Result,
  type Rules,
  type SlotReading,
  type Standing,
  type TeamRules,
  TooLargeError,
  type Unknown,
  type Valuation,
  type Verdict,
  type Week,
} from "@efx-orient/model";
export type { PlanOptions } from "@efx-orient/planner";
export { plan } from "@efx-orient/planner";
export type { Reduced, Reduction } from "@efx-orient/reduction";
export { FormulaError, type Signal, type Solver, SolverError, StoppedError } from "@efx-orient/sat";
export type { SolverName } from "@efx-orient/solvers";
export { type Counted, countOrientations, type SampleOptions, sampleOrientations } from "./count.js";
export { type Encoded, encode } from "./encode.js";
export { listOrientations } from "./list.js";
export type { EncodeOptions, OrientOptions } from "./options.js";
export { orient } from "./orient.js";
export { repair } from "./repair.js";
