// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export { copyOf, subinstance, withCosts } from "./assemble.js";
export type { RowInput } from "./builder.js";
export { InstanceBuilder } from "./builder.js";
export { firstFault, isWithoutEnvy } from "./check.js";
export type { Comparison, Past, Quota } from "./comparisons/comparison.js";
export { PAPER } from "./comparisons/paper.js";
export { allowance, endsWithoutRoom } from "./comparisons/team.js";
export { createConflict, numbersOf } from "./conflict.js";
export {
  costsOfDecimals,
  type Decimal,
  fromLikings,
  POWERS_OF_TEN,
  parseDecimal,
  placesOf,
  type StoredValues,
  storedValues,
  toCost,
} from "./costs.js";
export { note, warning, wordsOf } from "./diagnostic.js";
export { invalid, locate, quote } from "./errors.js";
export type { Graph } from "./graph.js";
export { groupBy, inBlocks, select } from "./groups.js";
export { grow } from "./grow.js";
export { requireHeap } from "./heap.js";
export { choresAt, EndArrays, graphOf, isGraph } from "./hypergraph.js";
export { copyBytes, viewOf, wholeNumberAt } from "./name-bytes.js";
export { NameTable } from "./names.js";
export { notionOf } from "./notions/by-name.js";
export { ANY_K, efk, isBelowEf1 } from "./notions/efk.js";
export type { Notion } from "./notions/notion.js";
export { asInstance, isInstance } from "./numbered-instance.js";
export { fixedOwners, OwnerTable } from "./orientation.js";
export { isPlan } from "./result.js";
export { judge, weakest } from "./team/check-plan.js";
export { awayIn, namesIn, withAway } from "./team/deeds.js";
export { type History, overrunOf } from "./team/history.js";
export { turnsOf } from "./team/quotas.js";
export { holdersIn, recall } from "./team/recall.js";
export { choresIn, copiesIn, listedCopies, nameOfCopy, rowsOf } from "./team/rows.js";
export { AGENT_TERMS, type AgentTerm, pairsOf, requireWhole, termsIn } from "./team/sheet.js";
export { settledTimes } from "./team/slots.js";
export { Team, totalsOf } from "./team/team.js";
export {
  isoDateOf,
  MINUTES_A_DAY,
  MINUTES_A_WEEK,
  requireDay,
  startOfCircle,
  type Time,
  timetablesOf,
  unclearDates,
  weekdayOf,
} from "./team/timetable.js";
export { unitWarnings } from "./team/units.js";
export { whenOf } from "./team/when.js";
export { withPeople } from "./team/with-people.js";
export { counted, grouped, listed, plainName, roughly } from "./wording.js";
