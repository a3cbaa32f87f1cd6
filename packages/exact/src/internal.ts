// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.

export {
  contextOf,
  forOptimising,
  METHOD_OPTIONS,
  REDUCTIONS,
  REDUCTIONS_IN_WORDS,
  wantsImproving,
  withSomeTime,
} from "./calls/context.js";
export { decide, exposed } from "./calls/decide.js";
export { NOUNS, provenanceOf, withProvenance } from "./calls/provenance.js";
export { checked, found, notFound, optimality } from "./calls/result.js";
export { firstAnswer, fitsSearch, hasHubs, hasNoHubs, isLoneAgent, refine, type Step } from "./calls/steps.js";
export { leastCapacity } from "./local/flow/capacity.js";
export { requireReduction } from "./local/formula/reduce.js";
export { independentParts } from "./local/parts.js";
export { methods } from "./methods.js";
export {
  type Answer,
  type Context,
  type NumberedConflict,
  noteRun,
  type Solution,
  simplifies,
} from "./question/answer.js";
export { EXACT, INAPPLICABLE, type Method, method, PROPOSES } from "./question/claims.js";
export { Question } from "./question/question.js";
