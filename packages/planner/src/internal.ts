// For our apps, which pin this package's version. Anything here may change in any release.

export { loadsIn, viewFrom } from "./loads.js";
export { type HandMadePlan, planByHand } from "./plan.js";
export { describeRemark } from "./report/sentences.js";
