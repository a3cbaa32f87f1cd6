// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { overloadConflict } from "./conflict.js";
export { enumerateLocalRule } from "./enumerate.js";
export { decideLocalRule, type LocalAnswer } from "./local-rule.js";
export { settle } from "./settle.js";
