// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { commonDivisor, greater, lesser } from "./bigints.js";
export { SUMS_NAMES, sumEncodingOf, watched } from "./cnf/choose.js";
export { addAtMost } from "./cnf/encode.js";
export { heaviestFirst } from "./cnf/sum-encoding.js";
export { writeOpb } from "./opb.js";
