import { type Context, Question, type Solution } from "@efx-orient/exact/internal";
import { hypergraphOf, type Orientation, orientationFromOwners, type Rules } from "@efx-orient/model";
import { ANY_K, efk, isBelowEf1 } from "@efx-orient/model/internal";
import { type History, overrunOf, type Past, type Quota, type Team } from "@efx-orient/model/internal/team";
import type { Wishes } from "../week/outcome.js";
import { planLeavingOpen, planWeek } from "../week/plan-week.js";
import { strongestMet } from "../week/strongest.js";
import { overburdened } from "./debts.js";
import { historyAfter, type PlannedWeek } from "./planned-week.js";
import { inSteps } from "./repay.js";
import { rotation } from "./rotation.js";

/** How often a week is planned again, when it leaves the next no way to keep the quotas. */
const MOST_RETRIES = 12;

export interface Terms {
  readonly team: Team;
  readonly rules: Rules;
  readonly wishes: Wishes;
  readonly leavesOpen?: boolean;
  /** Each chore's owner before the first week, or -1. */
  readonly present?: Int32Array;
  readonly byHand?: ByHand;
}

/** What a user has been shown, and does to it. */
export interface ByHand {
  /** By week, the owners that it has already. It keeps them if they keep the quotas and the fixed owners. */
  readonly shown?: readonly (Int32Array | undefined)[];
  /** The only notions that the first week tries for. It then spreads no debts either, which would move more chores. */
  readonly notions?: readonly string[];
  /** The owners that the first week is planned round. Unlike the fixed ones, they excuse no envy. */
  readonly give?: Rules["give"];
  /** Changes the first week, which may then be unfair. It returns the same orientation if it changes nothing. */
  amend(orientation: Orientation): Orientation;
}

/** Plans week after week, each fair together with those before it. */
export class WeekPlanner {
  private readonly weeks: PlannedWeek[] = [];

  constructor(
    private readonly terms: Terms,
    private readonly start: History,
    private readonly count: number,
    private readonly context: Context,
  ) {}

  /** It ends early with a week that has no plan. */
  async planAll(): Promise<PlannedWeek[]> {
    const { weeks, terms } = this;
    for (let week = 0; week < this.count; week++) {
      weeks[week] = this.asShown(week) ?? (await this.plan(week));
      if (week > 0 && mayChange(weeks[week - 1])) await this.unblock(week);
      if (terms.leavesOpen && weeks[week].answer.status !== "found") weeks[week] = await this.plan(week, true);
      const { question, answer } = weeks[week];
      if (answer.status !== "found") break;
      if (week > 0 || !terms.byHand) continue;
      weeks[0] = this.withoutExcuses(weeks[0], answer);
      const proposed = orientationFromOwners(question.instance, answer.owners);
      const amended = terms.byHand.amend(proposed);
      if (amended !== proposed) weeks[0] = { ...weeks[0], amended };
    }
    return weeks;
  }

  /** A week as it is asked after those that are planned so far. */
  private ask(week: number, aims: readonly Quota[] = [], keepsMoves = true): Omit<PlannedWeek, "answer"> {
    const { rules, present, byHand } = this.terms;
    const team = this.terms.team.inWeek(week);
    const history = week === 0 ? this.start : historyAfter(this.weeks[week - 1]);
    const give = week === 0 && keepsMoves && byHand?.give ? byHand.give : rules.give;
    const question = Question.from(team.instance, { ...rules, give }, team.comparison(history.past, aims));
    return { team, history, question: week === 0 ? question.withPresent(present) : question };
  }

  private asShown(week: number): PlannedWeek | undefined {
    const owners = this.terms.byHand?.shown?.[week];
    if (!owners || (owners.includes(-1) && !this.terms.leavesOpen)) return undefined;
    const asked = this.ask(week, [], false);
    if (!asked.question.under(efk(ANY_K)).accepts(owners)) return undefined;
    const answer = { status: "found", method: "trivial", owners } as const;
    return { ...asked, question: strongestMet(asked.question, owners), answer, wasShown: true };
  }

  /** Nobody may complain of a chore whose owner is fixed. One that the user has only moved is judged like any other. */
  private withoutExcuses(first: PlannedWeek, answer: Solution): PlannedWeek {
    if (!this.terms.byHand?.give) return first;
    const question = strongestMet(this.ask(0, [], false).question, answer.owners);
    return { ...first, question, answer: { ...answer, efficient: false } };
  }

  private async plan(week: number, leavesOpen = false): Promise<PlannedWeek> {
    const { context } = this;
    const asked = this.ask(week);
    const { question, team, history } = asked;
    const notions = week === 0 ? this.terms.byHand?.notions : undefined;
    const wishes = { ...this.terms.wishes, notions, before: this.weeks.slice(Math.max(week - 2, 0), week) };
    const isOurs = !context.solver && !context.sums && !leavesOpen;
    const turns = isOurs && (this.count > 1 || history.past) ? rotation(question, team, history) : undefined;
    const rotated = turns && (await this.aimingAt(week, turns));
    if (rotated && (wishes.insists || isAcceptable(rotated))) return rotated;

    const planAs = async (some: Question, like: Wishes) =>
      (leavesOpen && (await planLeavingOpen(some, context, like))) || planWeek(some, context, like);
    const planned = { ...asked, ...(await planAs(question, wishes)) };
    if (wishes.insists || notions || !history.past) return planned;
    const again = async (past: Past, notions: string[]) =>
      (await planAs(question.comparedBy(team.comparison(past)), { ...wishes, notions })).answer;
    return inSteps(planned, again);
  }

  /** Aims are no part of the question, so nothing that was proven under them counts. */
  private async aimingAt(week: number, aims: readonly Quota[]): Promise<PlannedWeek | undefined> {
    const { wishes } = this.terms;
    const reached = await planWeek(this.ask(week, aims).question, this.context, { ...wishes, insists: false });
    if (reached.answer.status !== "found") return undefined;
    const asked = this.ask(week);
    const question = wishes.insists ? asked.question : asked.question.under(reached.question.notion);
    const answer = { ...reached.answer, efficient: false, lowerBound: undefined };
    return question.accepts(answer.owners) ? { ...asked, question, answer } : undefined;
  }

  /** Rest and turns reach over the week's end. This keeps an owner of the week before from each chore that is in the way. */
  private async unblock(week: number): Promise<void> {
    const { weeks } = this;
    const bans: Quota[] = [];
    const tried = new Set<string>();
    while (tried.size < MOST_RETRIES) {
      const { answer } = weeks[week];
      if (answer.status !== "none" || !answer.conflict) return;
      const ban = nextBan(weeks[week - 1], (await answer.conflict()).chores, tried);
      if (!ban) return;
      const again = await this.aimingAt(week - 1, bans.concat(ban));
      if (!again) continue;
      bans.push(ban);
      weeks[week - 1] = again;
      weeks[week] = await this.plan(week);
    }
  }
}

/** Turns make up for a lopsided week all at once, which may be too steep. */
function isAcceptable({ team, history, question, answer }: PlannedWeek): boolean {
  if (answer.status !== "found" || isBelowEf1(question.notion)) return false;
  return overburdened(team, history, orientationFromOwners(team.instance, answer.owners)).length === 0;
}

const mayChange = ({ answer, amended, wasShown }: PlannedWeek) =>
  !amended && !wasShown && !(answer.status === "found" && answer.owners.includes(-1));

/** An aim that takes from its owner a chore of the last slots, or one of the conflict. Each is tried once. */
function nextBan({ team, answer: before }: PlannedWeek, conflict: Int32Array, tried: Set<string>): Quota | undefined {
  const { slots, period, rest, instance } = team;
  if (before.status !== "found") return undefined;
  const graph = hypergraphOf(instance);
  const isInTheWay = (chore: number) => conflict.some((each) => graph.endAt(each, before.owners[chore]) >= 0);
  const longest = rest.reduce((most, length) => Math.max(most, length), 0);
  const reachesOn = ({ time }: Team["slots"][number], at: number) =>
    at >= slots.length - longest || Number(overrunOf(time, period)) > period.first;
  const last = slots.filter(reachesOn).flatMap(({ chores }) => chores);
  const chore = last
    .filter(isInTheWay)
    .concat(Array.from(conflict))
    .find((each) => !tried.has(`${each} ${before.owners[each]}`));
  if (chore === undefined) return undefined;
  const owner = before.owners[chore];
  tried.add(`${chore} ${owner}`);
  return { rule: "aim", names: [], chores: [chore], limitOf: (agent) => (agent === owner ? 0 : 1) };
}
