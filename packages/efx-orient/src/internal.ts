// For our apps, which pin this package's version. Anything here may change in any release.

export { checkConflict } from "./check-conflict.js";
export { programOf } from "./encode.js";
export { listWithWarnings } from "./list.js";
export { exportOf, namesOf, PlugInLoader, type PlugIns, type Reductions } from "./plug-ins.js";
