// For our apps, which pin this package's version. Anything here may change in any release.

export { loadsIn, viewFrom } from "./loads.js";
export { PLAN_OPTIONS } from "./options.js";
export { describeRemark } from "./report/sentences.js";
export { type AmendedRun, runPlan } from "./run.js";
