export { atMostOneChecks } from "./conformance/at-most-one.js";
export { type ConformanceCheck, ConformanceError } from "./conformance/check.js";
export { conformanceChecks } from "./conformance/solver.js";
