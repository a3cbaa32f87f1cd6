export { checkFairness, isEnvyFree, type Verdict } from "./fairness/check.js";
export { findHubs } from "./fairness/hubs.js";
export { localRuleOf } from "./fairness/notions/by-name.js";
export type { Fairness, LocalRule } from "./fairness/notions/notion.js";
export { type Standing, standingsIn } from "./fairness/standing.js";
export type { ChoreGraph, Groups, Hypergraph, Subgraph, SubgraphOptions } from "./graphs/graph.js";
export { giveToFreeEnds, hypergraphOf } from "./graphs/hypergraph.js";
export type { Amount, ChoreInput } from "./instances/chore-input.js";
export { createInstance, type InstanceInput } from "./instances/create-instance.js";
export type { Instance, Valuation } from "./instances/instance.js";
export type { ChoreRow, TeamSheet } from "./instances/sheet.js";
export { LIMITS } from "./memory/limits.js";
export type { AnyCode, Codes } from "./messages/codes.js";
export type { Diagnostic, Offer, Place } from "./messages/diagnostic.js";
export { InputError, TooLargeError } from "./messages/errors.js";
export { type Assignment, type Orientation, orientationFromOwners } from "./orientations/orientation.js";
export { createOrientation } from "./orientations/owner-table.js";
export type {
  Cheapest,
  Conflict,
  Fairest,
  Found,
  Method,
  None,
  Provenance,
  Repaired,
  Result,
  Rules,
  Unknown,
} from "./results/result.js";
export { checkPlan, type PlanVerdict } from "./team/check-plan.js";
export type { Deed, PastWeek } from "./team/deeds.js";
export type { Load, Plan, PlanReport, PlanResult, Week, WeekReport } from "./team/report.js";
export type { TeamRules } from "./team/team.js";
export type { SlotReading } from "./team/time/readings.js";
export type { DateRules } from "./team/time/timetable.js";
export type { Costs } from "./values/costs.js";
export type { Names } from "./values/names.js";
