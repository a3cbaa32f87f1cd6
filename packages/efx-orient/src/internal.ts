// For our apps, which pin this package's version. Anything here may change in any release.
export { namesOf, PlugInLoader, type PlugIns } from "./plug-ins.js";
