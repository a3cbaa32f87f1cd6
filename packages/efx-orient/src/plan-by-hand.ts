import type { Context } from "@efx-orient/exact/internal";
import type { Diagnostic, Found, Instance, Orientation, Plan, PlanVerdict } from "@efx-orient/model";
import {
  grouped,
  holdersIn,
  invalid,
  isWithoutEnvy,
  judge,
  notionOf,
  pairsOf,
  recall,
  select,
  Team,
  unitWarnings,
  warning,
  weakest,
  withAway,
  wordsOf,
} from "@efx-orient/model/internal";
import { contextOf, wantsImproving } from "./context.js";
import type { PlanOptions } from "./options.js";
import { provenanceOf } from "./provenance.js";
import { type ByHand, type PlannedWeek, WeekPlanner } from "./questions/weeks.js";
import { catchingUp, reportOnMoves, reportOnPlan, reportOnWeek } from "./report/report.js";
import { found, notFound } from "./result.js";

const MOST_WEEKS = 520;
/** About what it takes, for each end, to finish the last search and check its plan. The searches stop that much sooner. */
const CHECKING_MS = 0.0005;

/** A plan whose first week a user may have changed. If so, `verdict` says whether that week is still fair. */
export interface HandMadePlan {
  readonly result: Plan;
  /** The first week before the changes. */
  readonly proposed?: Orientation;
  readonly verdict?: PlanVerdict;
}

export async function planByHand(given: Instance, options: PlanOptions, byHand?: ByHand): Promise<HandMadePlan> {
  const { weeks: count = 1, fairness, from, leaveOpen } = options;
  if (!Number.isInteger(count) || count < 1 || count > MOST_WEEKS) {
    throw invalid.option(`expected a whole number of weeks from 1 to ${MOST_WEEKS}, not ${count}.`, { field: "weeks" });
  }
  const context = await contextOf(options);
  const team = new Team(given, options);
  if (team.lastAbsence > count)
    throw invalid.option(`the plan has no week ${team.lastAbsence}. Its weeks count from 1.`, { field: "away" });
  const { instance } = team;
  context.budget.deadline -= CHECKING_MS * instance.costs.values.length;
  const past = recall(team);
  const now = from === undefined ? undefined : holdersIn(team, from);
  const present = now && Int32Array.from(now.holders, (name) => instance.agents.indexOf(name ?? ""));
  const insists = fairness !== undefined;
  const wishes = { insists, improves: wantsImproving(options) || now !== undefined };
  // Each week reads the fixed owners again.
  const rules = { fairness, give: pairsOf(options.give ?? [], "give") };
  const terms = { team, rules, wishes, present, byHand, leavesOpen: leaveOpen };
  const planned = await new WeekPlanner(terms, past.history, count, context).planAll();

  const [{ question, answer, amended }] = planned;
  const cause = insists ? undefined : "only a notion that you insist on is decided exactly";
  const provenance = provenanceOf(question, context, answer.status === "unknown" ? undefined : answer.method, cause);
  const stopped = `${context.budget.reason} This is the best plan so far, and more time may give a fairer one.`;
  const warnings = [
    unitWarnings(instance),
    team.warnings,
    past.warnings,
    now?.warnings ?? [],
    (provenance.warnings ?? []).map((message) => warning("part-unused", message)),
    context.budget.spent && !insists ? warning("stopped", stopped) : [],
  ].flat();
  const about = (notion: string, diagnostics: readonly Diagnostic[]) => ({
    ...provenance,
    comparison: "team" as const,
    instance,
    diagnostics,
    warnings: diagnostics.map(wordsOf),
    guarantee: question.comparison.guarantee(notionOf(notion)),
  });
  if (answer.status !== "found" || planned.some((week) => week.answer.status !== "found"))
    return { result: { ...(await failure(planned, context, options)), ...about(question.notion.name, warnings) } };

  const results = planned.map((week) => resultOf(week, leaveOpen));
  const weeks = results.map(({ fairness: notion, envyFree = false, orientation, setAside }, at) => ({
    fairness: notion,
    envyFree,
    orientation,
    ...(setAside && { setAside }),
    ...reportOnWeek(planned[at], orientation, count === 1 && !past.history.past),
  }));
  const proposed = amended ? found(question, answer, leaveOpen).orientation : weeks[0].orientation;
  const envyFree = weeks.every((week) => week.envyFree);
  const { fairness: reached } = weakest(weeks);
  const report = reportOnPlan(planned, weeks, insists);
  const { moves, remarks = [] } = now ? reportOnMoves(planned[0], weeks[0].orientation, now.holders, insists) : {};
  const moveCount = BigInt(question.movesIn(answer.owners));
  const result = {
    ...results[0],
    fairness: reached,
    envyFree,
    efficient: count === 1 && results[0].efficient,
    ...about(envyFree ? "ef" : reached, warnings.concat(insists ? catchingUp(planned, weeks) : [])),
    ...report,
    remarks: report.remarks.concat(remarks),
    ...(options.weeks !== undefined && { weeks }),
    ...(moves && {
      moves,
      moved: moves.map(({ chore }) => chore),
      optimal: !amended && !answer.owners.includes(-1) && (moveCount === 0n || answer.lowerBound === moveCount),
    }),
  };
  const verdict =
    amended && judge(question.comparison, amended, { fairness: question.notion.name, leaveOpen }, question.given);
  return { result, proposed, verdict };
}

/** One week, checked. With `leaveOpen` it lists the open places, and how many of them are proven to be needed. */
function resultOf({ question, answer, amended, team }: PlannedWeek, leaveOpen = false): Found {
  if (answer.status !== "found") throw new Error("A week without a plan has no result.");
  const { agents, chores } = question.instance;
  const checked = found(question, answer, leaveOpen);
  const orientation = withAway(
    amended ?? checked.orientation,
    team.away.map((agent) => agents.at(agent)),
  );
  const open = select(answer.owners.length, (chore) => answer.owners[chore] < 0);
  const lowerBound = open.length > 0 ? Number(answer.lowerBound ?? 0) : 0;
  return {
    ...checked,
    orientation,
    ...(amended && { envyFree: isWithoutEnvy(amended, question.comparison), efficient: false }),
    ...(leaveOpen && {
      setAside: Array.from(open, (chore) => chores.at(chore)),
      lowerBound,
      optimal: lowerBound === open.length,
    }),
  };
}

/** That a later week has no plan proves nothing: other plans for the earlier weeks might have left it one. */
async function failure(planned: readonly PlannedWeek[], context: Context, options: PlanOptions) {
  const { question, answer } = planned[planned.length - 1];
  if (answer.status === "found") throw new Error("The weeks ended early, though the last has a plan.");
  const result = await notFound(question, answer, context, options);
  const obstacle = answer.status === "unknown" ? "effort" : answer.conflict ? "quotas" : "fairness";
  if (planned.length === 1) return { ...result, obstacle } as const;
  const cause = (result.status === "none" && result.conflict?.explanation) || result.reason || "";
  const reason = `Week ${grouped(planned.length)} got no plan after those that were chosen for the weeks before it. Others might leave it one.\n${cause}`;
  return { status: "unknown", fairness: result.fairness, reason: reason.trim(), obstacle } as const;
}
