import {
  type Diagnostic,
  hypergraphOf,
  type Load,
  type Orientation,
  type PlanReport,
  type WeekReport,
} from "@efx-orient/model";
import { isBelowEf1, listed, plainName, roughly, select, warning } from "@efx-orient/model/internal";
import { awayIn } from "@efx-orient/model/internal/team";
import { loadsOf, totalsIn, weekLoads } from "../loads.js";
import { overburdened } from "../weeks/debts.js";
import { historyAfter, type PlannedWeek } from "../weeks/planned-week.js";
import { remarksOnGaps } from "./gaps.js";
import { disagreementIn, sameEveryWeek, unevenCounts } from "./patterns.js";
import { remark } from "./sentences.js";

/** Past this many agents, nobody reads who is under or over. */
const MOST_AGENTS_WITH_REMARKS = 1000;

/** `isAlone` says that no other week comes before or after it. */
export function reportOnWeek(week: PlannedWeek, orientation: Orientation, isAlone: boolean): WeekReport {
  const { team, question, debtors, amended } = week;
  const { agents, agentCount } = team.instance;
  const loads = loadsOf(team, weekLoads(orientation).loads);
  const after = isAlone ? undefined : historyAfter(week);
  const totals = after ? totalsIn(team, after) : loads;
  if (amended || agentCount > MOST_AGENTS_WITH_REMARKS) return { loads, totals, remarks: [] };

  const naming = (code: "away" | "repaying", some: ArrayLike<number> = []) =>
    some.length > 0 ? [remark(code, { agents: Array.from(some, (agent) => agents.at(agent)) })] : [];
  const isUneven = isBelowEf1(question.notion) && !debtors;
  const remarks = [
    isUneven ? remark("within", { percent: widestGap(totals) }) : [],
    naming("away", team.away),
    naming("repaying", debtors),
    remarksOnGaps(week, orientation, loads, totals),
    isUneven && after ? disagreementIn(team, after) : [],
  ];
  return { loads, totals, remarks: remarks.flat() };
}

/** In whole percent of a fair load, rounded up. */
const widestGap = (totals: readonly Load[]) =>
  totals.reduce(
    (most, { load, fairLoad }) => Math.max(most, fairLoad && Math.ceil(100 * Math.abs(load / fairLoad - 1))),
    1,
  );

type Reported = WeekReport & { readonly orientation: Orientation };

export function reportOnPlan(
  planned: readonly PlannedWeek[],
  weeks: readonly Reported[],
  insists: boolean,
): PlanReport {
  const [{ team, history, question, debtors }] = planned;
  const { totals, remarks } = weeks[weeks.length - 1];
  const orientations = weeks.map(({ orientation }) => orientation);
  // Of several weeks, only the first can be decided exactly.
  const mayInsist =
    !insists &&
    weeks.length === 1 &&
    question.notion.name !== "efx0" &&
    !debtors &&
    !orientations[0].owners.includes(-1);
  const insisting = { options: { fairness: "efx0" }, words: "To search in full, add --fairness efx0." };
  const away = Array.from(new Set(orientations.flatMap(awayIn)));
  const more = [
    away.length > 0 && (weeks.length > 1 || history.past) ? remark("was-away", { agents: away }) : [],
    planned.some((week) => week.debtors) ? [] : sameEveryWeek(team, orientations, totals, question.given),
    history.past || weeks.length > 1 ? [] : unevenCounts(team, orientations[0]),
    mayInsist ? remark("not-efx0", undefined, insisting) : [],
  ];
  return {
    loads: weeks[0].loads,
    totals,
    remarks: remarks.concat(more.flat()),
    slots: team.slots.map(({ name }) => name),
    ...(history.past && { before: totalsIn(team, history) }),
  };
}

/** What changes hands in the first week. `holders` have the chores at present. */
export function reportOnMoves(
  { team, question }: PlannedWeek,
  { owners }: Orientation,
  holders: readonly (string | undefined)[],
  insists: boolean,
) {
  const { chores, agents } = team.instance;
  const moved = select(
    holders.length,
    (chore) => owners[chore] >= 0 && (holders[chore] ?? agents.at(owners[chore])) !== agents.at(owners[chore]),
  );
  const couldStay = (chore: number) => {
    const holder = agents.indexOf(holders[chore] ?? "");
    return team.most[holder] > 0 && hypergraphOf(team.instance).endAt(chore, holder) >= 0;
  };
  const weakening = { options: { fairness: "ef1" }, words: "Try --fairness ef1." };
  const mayWeaken = !insists && question.notion.slack.kind === "least" && moved.some(couldStay);
  return {
    moves: Array.from(moved, (chore) => ({
      chore: chores.at(chore),
      from: String(holders[chore]),
      to: agents.at(owners[chore]),
    })),
    remarks: mayWeaken ? [remark("fewer-moves", undefined, weakening)] : [],
  };
}

/** A notion that is insisted on lets a debt be repaid at once. This warns of the first week where that is steep. */
export function catchingUp(planned: readonly PlannedWeek[], weeks: readonly Reported[]): Diagnostic[] {
  for (const [at, { team, history }] of planned.entries()) {
    const { loads, orientation } = weeks[at];
    const debtors = history.past ? overburdened(team, history, orientation) : [];
    if (debtors.length === 0) continue;
    const times = (agent: number) =>
      `${plainName(loads[agent].agent)} ${roughly(loads[agent].load / loads[agent].fairLoad)} times`;
    const message = `Making up for the past gives ${listed(debtors, times, 6)} a fair load in one week.`;
    const offer = { words: "Without --fairness, that is spread over several weeks." };
    return [warning("catching-up", message, [offer], { week: at + 1 })];
  }
  return [];
}
