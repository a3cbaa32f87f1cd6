// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { conflictAt, overloadConflict } from "./conflict.js";
export { enumerateLocalRule } from "./enumerate.js";
export { decideLocalRule, type LocalAnswer, type Pipeline } from "./local-rule.js";
export { findImpasse, settle } from "./settle.js";
