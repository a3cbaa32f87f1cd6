// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { InstanceBuilder } from "./builder.js";
export { createConflict, numbersOf } from "./conflict.js";
export { type Decimal, parseDecimal, toCost } from "./costs.js";
export { addChore, declareAgent } from "./create-instance.js";
export { locate, quote } from "./errors.js";
export { allowance, fairnessLabel, isEfx, parseFairness } from "./fairness.js";
export { endAt, giveToFreeEnds, isCostlyToBoth, isLoop, lighterEnd, select } from "./graph.js";
export { endsByAgent, type Groups, groupBy, membersOf } from "./groups.js";
export { requireHeap } from "./heap.js";
export { LIMITS } from "./limits.js";
export { hashOf } from "./name-bytes.js";
export { NameTable } from "./names.js";
export { OwnerTable } from "./orientation.js";
export { createProblem, found, isFair, type Problem, withGiven } from "./problem.js";
export { standingsIn } from "./standing.js";
export { liftOwners, pin, type Subgraph, subgraphsOf } from "./subgraph.js";
export { counted, grouped, listed, plainName } from "./wording.js";
