// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { cheapest } from "./cheapest.js";
export { LocalEfk } from "./flow/local-efk.js";
export { formulaFor } from "./formula.js";
export { decideWithHubs } from "./hubs/decide.js";
export { meetsLocalRule } from "./parts/minimise-parts.js";
export { smallestRepair } from "./repair/repair.js";
