// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.

export { firstFault, isWithoutEnvy } from "./fairness/check.js";
export type { Comparison } from "./fairness/comparison.js";
export { notionOf } from "./fairness/notions/by-name.js";
export { ANY_K, efk, isBelowEf1 } from "./fairness/notions/efk.js";
export type { Notion } from "./fairness/notions/notion.js";
export { PAPER } from "./fairness/paper.js";
export type { Graph } from "./graphs/graph.js";
export { byKey, groupBy, inBlocks, select } from "./graphs/groups.js";
export { choresAt, EndArrays, graphOf, isGraph } from "./graphs/hypergraph.js";
export { linkedChores } from "./graphs/linked.js";
export { copyOf, subinstance, withCosts } from "./instances/assemble.js";
export type { RowInput } from "./instances/builder.js";
export { InstanceBuilder } from "./instances/builder.js";
export { firstOf, prototypeFor } from "./instances/display.js";
export { asInstance, isInstance } from "./instances/numbered-instance.js";
export { choresIn, copiesIn, listedCopies, nameOfCopy, rowsOf, withoutCopy } from "./instances/rows.js";
export { AGENT_TERMS, type AgentTerm, pairsOf, requireWhole, termsIn } from "./instances/sheet.js";
export { grow } from "./memory/grow.js";
export { requireHeap } from "./memory/heap.js";
export { newBytes, newInts } from "./memory/small-arrays.js";
export { note, warning, wordsOf } from "./messages/diagnostic.js";
export { invalid, locate, quote } from "./messages/errors.js";
export { speakWith, WORDS } from "./messages/vocabulary.js";
export { counted, escapeControls, grouped, listed, plainName, roughly } from "./messages/wording.js";
export { fixedOwners, OwnerTable } from "./orientations/owner-table.js";
export { createConflict, numbersOf } from "./results/conflict.js";
export {
  costsOfDecimals,
  type Decimal,
  decimalsOf,
  fromLikings,
  POWERS_OF_TEN,
  parseDecimal,
  placesOf,
  type StoredValues,
  storedValues,
  toCost,
} from "./values/costs.js";
export { copyBytes, viewOf, wholeNumberAt } from "./values/name-bytes.js";
export { NameTable } from "./values/names.js";
