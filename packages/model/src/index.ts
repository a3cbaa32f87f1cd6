export { checkFairness, isEnvyFree, type Verdict } from "./check.js";
export type { Amount, ChoreInput } from "./chore-input.js";
export type { Costs } from "./costs.js";
export { createInstance, type InstanceInput } from "./create-instance.js";
export type { Diagnostic, Offer, Place } from "./diagnostic.js";
export { InputError, TooLargeError } from "./errors.js";
export type { ChoreGraph, Groups, Hypergraph, Subgraph, SubgraphOptions } from "./graph.js";
export { findHubs } from "./hubs.js";
export { giveToFreeEnds, hypergraphOf } from "./hypergraph.js";
export type { Instance, Valuation } from "./instance.js";
export { LIMITS } from "./limits.js";
export type { Names } from "./names.js";
export { localRuleOf } from "./notions/by-name.js";
export type { Fairness, LocalRule } from "./notions/notion.js";
export { type Assignment, createOrientation, type Orientation, orientationFromOwners } from "./orientation.js";
export type {
  Cheapest,
  Conflict,
  Fairest,
  Found,
  Method,
  None,
  PlanResult,
  Provenance,
  Repaired,
  Result,
  Rules,
  Unknown,
  Week,
} from "./result.js";
export { type Standing, standingsIn } from "./standing.js";
export { checkPlan, type PlanVerdict } from "./team/check-plan.js";
export type { Deed, PastWeek } from "./team/deeds.js";
export type { Load, Plan, PlanReport, WeekReport } from "./team/report.js";
export type { ChoreRow, TeamSheet } from "./team/sheet.js";
export type { TeamRules } from "./team/team.js";
export type { DateRules } from "./team/timetable.js";
