// For our apps, which pin this package's version. Anything here may change in any release.

export { type Counted, countOrientations } from "./count.js";
export { listWithWarnings } from "./list.js";
export { type HandMadePlan, planByHand } from "./plan-by-hand.js";
export { namesOf, PlugInLoader, type PlugIns } from "./plug-ins.js";
export { loadsIn, viewFrom } from "./report/loads.js";
export { describeRemark } from "./report/sentences.js";
