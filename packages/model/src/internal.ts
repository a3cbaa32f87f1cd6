// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { subinstance } from "./assemble.js";
export { InstanceBuilder } from "./builder.js";
export { firstFault, isWithoutEnvy } from "./check.js";
export type { Comparison } from "./comparisons/comparison.js";
export { PAPER } from "./comparisons/paper.js";
export { createConflict, numbersOf } from "./conflict.js";
export { type Decimal, parseDecimal, toCost } from "./costs.js";
export { locate, quote } from "./errors.js";
export type { Graph } from "./graph.js";
export { groupBy, inBlocks, select } from "./groups.js";
export { grow } from "./grow.js";
export { requireHeap } from "./heap.js";
export { graphOf, isGraph } from "./hypergraph.js";
export { NameTable } from "./names.js";
export { notionOf } from "./notions/by-name.js";
export type { Notion } from "./notions/notion.js";
export { OwnerTable } from "./orientation.js";
export { counted, grouped, listed, plainName } from "./wording.js";
