// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.

export { leastCapacity } from "./local/flow/capacity.js";
export { requireReduction } from "./local/formula/reduce.js";
export { independentParts } from "./local/parts.js";
export { methods } from "./methods.js";
export { type Answer, type Context, PARTS, type Part, type Solution, simplifies } from "./question/answer.js";
export type { Method } from "./question/claims.js";
export { Question } from "./question/question.js";
