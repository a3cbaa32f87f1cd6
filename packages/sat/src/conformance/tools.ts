// What the conformance suites of the other packages are built from. Anything here may change in any release.
export {
  checksOf,
  type Fault,
  faultOf,
  faultOfFormula,
  isCompact,
  seededBelow,
  shrunk,
  shuffled,
  tryEach,
} from "./check.js";
export { ReferenceSolver } from "./reference-solver.js";
export { checkSums, type Sum, scatteredLiterals, subsetsOf } from "./sums.js";
