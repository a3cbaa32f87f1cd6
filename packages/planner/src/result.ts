import { type Context, found, notFound, type Solution } from "@efx-orient/exact/internal";
import type { Found, None, Unknown } from "@efx-orient/model";
import { grouped, isWithoutEnvy } from "@efx-orient/model/internal";
import { type Team, weakest, withAway } from "@efx-orient/model/internal/team";
import type { PlanOptions } from "./options.js";
import { reportOnMoves, reportOnPlan, reportOnWeek } from "./report/report.js";
import { leftOpenBy } from "./week/plan-week.js";
import type { PlannedWeek } from "./weeks/planned-week.js";

/** The result for weeks that all have a plan. `holders` have the chores at present. */
export function successOf(
  planned: readonly PlannedWeek[],
  options: PlanOptions,
  holders?: readonly (string | undefined)[],
) {
  const [first] = planned;
  const insists = options.fairness !== undefined;
  const isAlone = planned.length === 1 && !first.history.past;
  const results = planned.map((week) => resultOf(week, options.leaveOpen));
  const weeks = results.map(({ fairness, envyFree = false, orientation, setAside }, at) => ({
    fairness,
    envyFree,
    orientation,
    ...(setAside && { setAside }),
    ...reportOnWeek(planned[at], orientation, isAlone),
  }));
  const report = reportOnPlan(planned, weeks, insists);
  const { moves, remarks = [] } = holders ? reportOnMoves(first, weeks[0].orientation, holders, insists) : {};
  const success = {
    ...results[0],
    fairness: weakest(weeks).fairness,
    envyFree: weeks.every((week) => week.envyFree),
    efficient: planned.length === 1 && results[0].efficient,
    ...report,
    remarks: report.remarks.concat(remarks),
    ...(options.weeks !== undefined && { weeks }),
    ...(moves && { moves, moved: moves.map(({ chore }) => chore), optimal: movesFewest(first) }),
  };
  const beforeChanges = first.amended ? found(first.question, solutionOf(first), options.leaveOpen) : weeks[0];
  return { success, weeks, proposed: beforeChanges.orientation };
}

function solutionOf({ answer }: PlannedWeek): Solution {
  if (answer.status !== "found") throw new Error("A week without a plan has no result.");
  return answer;
}

/** One week, checked. With `leaveOpen` it lists the open places, and how many of them are proven to be needed. */
function resultOf(week: PlannedWeek, leaveOpen = false): Found {
  const { question, amended, team } = week;
  const { agents, chores } = question.instance;
  const checked = found(question, solutionOf(week), leaveOpen);
  const away = team.away.map((agent) => agents.at(agent));
  const { open, lowerBound, optimal } = leftOpenBy(solutionOf(week));
  return {
    ...checked,
    orientation: withAway(amended ?? checked.orientation, away),
    ...(amended && { envyFree: isWithoutEnvy(amended, question.comparison), efficient: false }),
    ...(leaveOpen && { setAside: Array.from(open, (chore) => chores.at(chore)), lowerBound, optimal }),
  };
}

/** Whether it is proven that no plan as fair moves fewer chores. With open places, the bound is about those. */
function movesFewest(week: PlannedWeek): boolean {
  const { owners, lowerBound } = solutionOf(week);
  if (week.amended || owners.includes(-1)) return false;
  const count = BigInt(week.question.movesIn(owners));
  return count === 0n || count === lowerBound;
}

/** That a later week has no plan proves nothing: other plans for the earlier weeks might have left it one. */
export async function failureOf(planned: readonly PlannedWeek[], context: Context, options: PlanOptions) {
  const { question, answer, team } = planned[planned.length - 1];
  if (answer.status === "found") throw new Error("The weeks ended early, though the last has a plan.");
  const result = withCaveat(await notFound(question, answer, context, options), team);
  const obstacle = answer.status === "unknown" ? "effort" : answer.conflict ? "quotas" : "fairness";
  if (planned.length === 1) return { ...result, obstacle } as const;
  const cause = (result.status === "none" && result.conflict?.explanation) || result.reason || "";
  const reason = `Week ${grouped(planned.length)} got no plan after those that were chosen for the weeks before it. Others might leave it one.\n${cause}`;
  return { status: "unknown", fairness: result.fairness, reason: reason.trim(), obstacle } as const;
}

/** A "no plan" says so itself where it rests on how a slot was read. */
function withCaveat(result: None | Unknown, team: Team): None | Unknown {
  const caveat = result.status === "none" && team.caveatOn(result.conflict?.chores);
  if (!caveat) return result;
  const { conflict, reason } = result;
  if (conflict) return { ...result, conflict: { ...conflict, explanation: `${conflict.explanation}\n${caveat}` } };
  return { ...result, reason: reason ? `${reason}\n${caveat}` : caveat };
}
