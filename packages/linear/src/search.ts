// As internal.ts, but apart from it, since the search brings HiGHS.
export { minimize } from "./minimize.js";
export { satisfy } from "./satisfy.js";
