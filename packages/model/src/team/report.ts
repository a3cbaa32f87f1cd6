import type { Fairness } from "../fairness/notions/notion.js";
import type { Instance } from "../instances/instance.js";
import type { Diagnostic } from "../messages/diagnostic.js";
import type { Orientation } from "../orientations/orientation.js";
import type { Found, None, Result, Unknown } from "../results/result.js";
import type { SlotReading } from "./time/readings.js";

/** One week of a plan. It is fair together with all the weeks before it. */
export interface Week extends Pick<Found, "setAside"> {
  readonly fairness: Fairness;
  readonly envyFree: boolean;
  readonly orientation: Orientation;
}

/** What `plan` answers. Its `fairness` is under the team's comparison. */
export type PlanResult = Result & {
  readonly comparison: "team";
  /** The instance that the result is about. With `people`, it has more chores than the one that was given. */
  readonly instance: Instance;
  /** What a plan that was found guarantees, as a clause in plain words. */
  readonly guarantee: string;
  /** With the option `weeks`. The result's `orientation` is then the first week's, and its `fairness` the weakest. */
  readonly weeks?: readonly Week[];
  /** With the option `from`: the chores that changed hands. `optimal` says that no plan as fair moves fewer. */
  readonly moved?: readonly string[];
  /** What the user should know about the input, a sentence or two each. */
  readonly warnings: readonly string[];
};

export function isPlan<Some extends Result>(result: Some): result is Some & PlanResult {
  return "comparison" in result && result.comparison === "team";
}

/** One agent's work beside what would be fair. */
export interface Load {
  readonly agent: string;
  /** In the agent's own costs: what it has, and what it would have if the same work were split by the shares. */
  readonly load: number;
  readonly fairLoad: number;
  /** The same two, as fractions of everybody's work. */
  readonly fraction: number;
  readonly fairFraction: number;
}

/** What `plan` says of a week. */
export interface WeekReport {
  /** Of that week alone, by agent. */
  readonly loads: readonly Load[];
  /** Of that week and all before it. A week away counts as an average one. */
  readonly totals: readonly Load[];
  /** Who is under or over and why, and what else is worth knowing. */
  readonly remarks: readonly Diagnostic[];
}

/** What `plan` says of the whole. Its `loads` are those of its `orientation`, and its `totals` those at its end. */
export interface PlanReport extends WeekReport {
  /** With the option `after`: the running totals at the start. */
  readonly before?: readonly Load[];
  /** With the option `from`: each chore that changed hands, with who had it. */
  readonly moves?: readonly { readonly chore: string; readonly from: string; readonly to: string }[];
  /** The names of the slots, in their order. Where rest counts rows, those are the chores. */
  readonly slots: readonly string[];
}

/** What `plan` answers: a `PlanResult` with its report, or with the kind of its failure. */
export type Plan = Omit<Extract<PlanResult, Unknown>, keyof Unknown | "weeks"> & {
  readonly warnings: readonly string[];
  /** The `warnings` as data. */
  readonly diagnostics: readonly Diagnostic[];
  /** How each slot was understood, in their order. Every result of `plan` has this. */
  readonly times?: readonly SlotReading[];
  readonly weeks?: readonly (Week & WeekReport)[];
} & (
    | (Found & PlanReport)
    | ((None | Unknown) & {
        /** What is in the way: the limits, whatever the notion; the notion that was insisted on; or a search that stopped. */
        readonly obstacle: "quotas" | "fairness" | "effort";
      })
  );

/** How many places a plan leaves open, in all its weeks. */
export function openPlacesIn(plan: Found & Pick<PlanResult, "weeks">): number {
  return (plan.weeks ?? [plan]).reduce((sum, { setAside = [] }) => sum + setAside.length, 0);
}
