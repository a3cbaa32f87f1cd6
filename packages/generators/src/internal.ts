// For our benchmark, which pins this package's version. Anything here may change in any release.
export { seeded } from "./random.js";
