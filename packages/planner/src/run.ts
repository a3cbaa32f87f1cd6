import { type Context, contextOf, provenanceOf, wantsImproving } from "@efx-orient/exact/internal";
import type { Diagnostic, Instance, Orientation, Plan, PlanVerdict } from "@efx-orient/model";
import { invalid, notionOf, pairsOf, warning, wordsOf } from "@efx-orient/model/internal";
import { holdersIn, judge, recall, Team, unitWarnings } from "@efx-orient/model/internal/team";
import { beginCall } from "@efx-orient/solvers/internal";
import { PLAN_OPTIONS, type PlanOptions } from "./options.js";
import { catchingUp } from "./report/report.js";
import { failureOf, successOf } from "./result.js";
import type { PlannedWeek } from "./weeks/planned-week.js";
import { type ByHand, type Terms, WeekPlanner } from "./weeks/week-planner.js";

const MOST_WEEKS = 520;
/** About what it takes, for each end, to finish the last search and check its plan. The searches stop that much sooner. */
const CHECKING_MS = 0.0005;

/** A plan whose first week a user may have changed. If so, `verdict` says whether that week is still fair. */
export interface AmendedRun {
  readonly result: Plan;
  /** The first week before the changes. */
  readonly proposed?: Orientation;
  readonly verdict?: PlanVerdict;
}

/** What `plan` does, from the terms to the result. The page adds what its user changed `byHand`. */
export async function runPlan(given: Instance, options: PlanOptions, byHand?: ByHand): Promise<AmendedRun> {
  const count = weekCountIn(options);
  const context = await contextOf(await beginCall(options, PLAN_OPTIONS), options);
  const team = teamFor(given, options, count);
  context.budget.deadline -= CHECKING_MS * team.instance.costs.values.length;

  const past = recall(team);
  const now = options.from === undefined ? undefined : holdersIn(team, options.from);
  const terms = { ...termsOf(team, options, now?.holders), byHand };
  const planned = await new WeekPlanner(terms, past.history, count, context).planAll();

  const [first] = planned;
  const { insists } = terms.wishes;
  const run = describeRun(first, context, insists);
  const warnings = [
    unitWarnings(team.instance),
    team.warningsFor(count),
    past.warnings,
    now?.warnings ?? [],
    run.warnings,
  ].flat();
  const about = (notion: string, diagnostics: readonly Diagnostic[]) => ({
    ...run.provenance,
    comparison: "team" as const,
    instance: team.instance,
    times: team.readings,
    diagnostics,
    warnings: diagnostics.map(wordsOf),
    guarantee: first.question.comparison.guarantee(notionOf(notion)),
  });
  if (planned.some(({ answer }) => answer.status !== "found")) {
    const failure = await failureOf(planned, context, options);
    return { result: { ...failure, ...about(first.question.notion.name, warnings) } };
  }

  const { success, weeks, proposed } = successOf(planned, options, now?.holders);
  const reached = success.envyFree ? "ef" : success.fairness;
  const steep = insists ? catchingUp(planned, weeks) : [];
  const result = { ...success, ...about(reached, warnings.concat(steep)) };
  return { result, proposed, verdict: verdictOnChanges(first, options) };
}

function weekCountIn({ weeks = 1 }: PlanOptions): number {
  if (Number.isInteger(weeks) && weeks >= 1 && weeks <= MOST_WEEKS) return weeks;
  throw invalid.option(`expected a whole number of weeks from 1 to ${MOST_WEEKS}, not ${weeks}.`, { field: "weeks" });
}

function teamFor(instance: Instance, options: PlanOptions, weekCount: number): Team {
  const team = new Team(instance, options);
  if (team.lastAbsence <= weekCount) return team;
  throw invalid.option(`the plan has no week ${team.lastAbsence}. Its weeks count from 1.`, { field: "away" });
}

/** `holders` have the chores at present. */
function termsOf(team: Team, options: PlanOptions, holders?: readonly (string | undefined)[]): Terms {
  const { fairness, give, leaveOpen } = options;
  return {
    team,
    // Each week reads the fixed owners again, which an iterator would not allow.
    rules: { fairness, give: pairsOf(give ?? [], "give") },
    wishes: {
      insists: fairness !== undefined,
      improves: wantsImproving(options) || holders !== undefined,
      isNew: holders && ((chore) => holders[chore] === undefined),
    },
    present: holders && Int32Array.from(holders, (name) => team.instance.agents.indexOf(name ?? "")),
    leavesOpen: leaveOpen,
  };
}

/** The parts that ran, with a warning for each that was named and did not, and for a search that was stopped. */
function describeRun({ question, answer }: PlannedWeek, context: Context, insists: boolean) {
  const method = answer.status === "unknown" ? undefined : answer.method;
  const whyUnused = insists ? undefined : "only a notion that you insist on is decided exactly";
  const provenance = provenanceOf(question, context, method, whyUnused);
  const warnings = (provenance.warnings ?? []).map((message) => warning("part-unused", message));
  if (context.budget.spent && !insists) {
    const message = `${context.budget.reason} This is the best plan so far, and more time may give a fairer one.`;
    warnings.push(warning("stopped", message));
  }
  return { provenance, warnings };
}

function verdictOnChanges({ question, amended }: PlannedWeek, { leaveOpen }: PlanOptions): PlanVerdict | undefined {
  return amended && judge(question.comparison, amended, { fairness: question.notion.name, leaveOpen }, question.given);
}
