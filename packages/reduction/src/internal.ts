// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { encodeDirectly } from "./direct.js";
export { legendOfEnds } from "./reduction.js";
