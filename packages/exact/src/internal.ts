// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export type { Answer, Context, Method } from "./method.js";
export * as methods from "./methods.js";
export { Question } from "./question.js";
