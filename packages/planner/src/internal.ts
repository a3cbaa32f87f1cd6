// For our apps, which pin this package's version. Anything here may change in any release.

export { loadsIn, viewFrom } from "./loads.js";
export { describeRemark } from "./report/sentences.js";
export { type HandMadePlan, runPlan } from "./run.js";
