// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { subinstance } from "./assemble.js";
export { InstanceBuilder } from "./builder.js";
export { createConflict, numbersOf } from "./conflict.js";
export { type Decimal, parseDecimal, toCost } from "./costs.js";
export { locate, quote } from "./errors.js";
export { groupBy, inBlocks, select } from "./groups.js";
export { requireHeap } from "./heap.js";
export { NameTable } from "./names.js";
export { notionOf } from "./notions/by-name.js";
export type { Notion } from "./notions/notion.js";
export { OwnerTable } from "./orientation.js";
export { counted, grouped, listed, plainName } from "./wording.js";
