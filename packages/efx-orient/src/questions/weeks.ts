import { type Context, Question, type Solution } from "@efx-orient/exact/internal";
import { hypergraphOf, orientationFromOwners, type Rules } from "@efx-orient/model";
import { type History, type Quota, select, type Team, turnsOf, weakest } from "@efx-orient/model/internal";
import { keepQuotas, type Planned, planWeek, type Wishes } from "./plan.js";

/** How often a week is planned again, when it leaves the next no way to keep the quotas. */
const MOST_RETRIES = 12;

export interface Terms {
  readonly team: Team;
  readonly rules: Rules;
  readonly wishes: Wishes;
  /** Each chore's owner before the first week, or -1. */
  readonly present?: Int32Array;
}

/** Plans week after week, each fair together with those before it. It ends early with a week that has no plan. */
export async function planWeeks(terms: Terms, start: History, count: number, context: Context): Promise<Planned[]> {
  const { team, rules, wishes } = terms;
  const histories = [start];
  const ask = (week: number, aims: readonly Quota[] = []) => {
    const question = Question.from(team.instance, rules, team.comparison(histories[week].past, aims));
    return week === 0 && terms.present ? question.withPresent(terms.present) : question;
  };
  const record = (week: number, { owners }: Solution) => {
    if (week + 1 < count) histories[week + 1] = histories[week].plus(orientationFromOwners(team.instance, owners));
  };
  /** Aims are no part of the question, so nothing that was proven under them counts. */
  const aimingAt = async (week: number, aims: readonly Quota[]): Promise<Planned | undefined> => {
    const [reached, answer] = await planWeek(ask(week, aims), context, { ...wishes, insists: false });
    if (answer.status !== "found") return undefined;
    const question = wishes.insists ? ask(week) : ask(week).under(reached.notion);
    return question.accepts(answer.owners)
      ? [question, { ...answer, efficient: false, lowerBound: undefined }]
      : undefined;
  };

  const weeks: Planned[] = [];
  for (let week = 0; week < count; week++) {
    const turns = count > 1 || start.past ? rotation(ask(week), team, histories[week]) : undefined;
    const rotated = turns && !context.solver && !context.sums ? await aimingAt(week, turns) : undefined;
    const isFairEnough =
      rotated &&
      (wishes.insists || weakest([{ fairness: "ef1" }, { fairness: rotated[0].notion.name }]).fairness === "ef1");
    weeks[week] = rotated && isFairEnough ? rotated : await planWeek(ask(week), context, wishes);

    // Rest and turns reach over the week's end. Keep an owner of the week before from a chore that is in the way.
    let [bans, tried]: [Quota[], Set<string>] = [[], new Set()];
    for (
      let stuck = weeks[week][1];
      week > 0 && stuck.status === "none" && stuck.conflict && tried.size < MOST_RETRIES;
    ) {
      const { chores } = await stuck.conflict();
      const ban = nextBan(team, chores, weeks[week - 1], tried);
      if (!ban) break;
      const again = await aimingAt(week - 1, bans.concat(ban));
      if (again?.[1].status !== "found") continue;
      weeks[week - 1] = again;
      record(week - 1, again[1]);
      bans = bans.concat(ban);
      stuck = await keepQuotas(ask(week), context);
      weeks[week] = stuck.status === "found" ? await planWeek(ask(week), context, wishes) : [ask(week), stuck];
    }
    const [, answer] = weeks[week];
    if (answer.status !== "found") break;
    record(week, answer);
  }
  return weeks;
}

/**
 * Where all agents are alike, taking turns at everything makes their totals equal after each full round. Planning each
 * week by itself would not. These are the aims for that, if all the weeks so far have kept to them.
 */
function rotation({ isSmall, given, present }: Question, team: Team, { past }: History): Quota[] | undefined {
  const { instance, shares, most, rest, rows } = team;
  const { agentCount, costs } = instance;
  const graph = hypergraphOf(instance);
  const areEqual = (values: ArrayLike<unknown>) => Array.from(values).every((value) => value === values[0]);
  const isSameForAll = (first: number) => {
    const ofAll = costs.values.subarray(graph.start(first), graph.stop(first));
    return ofAll.length === agentCount && areEqual(ofAll);
  };
  if (
    !isSmall ||
    given ||
    present ||
    ![shares, most, rest].every(areEqual) ||
    !rows.every(({ first }) => isSameForAll(first))
  )
    return undefined;
  const costOf = new Map(rows.map(({ id, first }) => [id, costs.units(graph.start(first))]));
  const aims = turnsOf({ instance, most, rows, turns: new Set(costOf.keys()) }, past);
  const agents = Array.from(select(agentCount));
  const loadByTurns = (agent: number) =>
    Array.from(costOf).reduce((sum, [id, cost]) => sum + cost * BigInt(past?.turnsAt(id, agent) ?? 0), 0n);
  const hasKeptTurns = (id: string) => {
    const turns = agents.map((agent) => past?.turnsAt(id, agent) ?? 0);
    return turns.every((each) => each <= Math.ceil(turns.reduce((x, y) => x + y) / agentCount));
  };
  const isOnTrack =
    Array.from(costOf.keys()).every(hasKeptTurns) &&
    agents.every((agent) => loadByTurns(agent) === (past?.loadOf(agent) ?? 0n));
  return isOnTrack ? aims.map((aim) => ({ ...aim, rule: "aim" })) : undefined;
}

/** An aim that takes from its owner a chore of the last slots, or one of the conflict. Each is tried once. */
function nextBan(
  { slots, rest, instance }: Team,
  conflict: Int32Array,
  [, before]: Planned,
  tried: Set<string>,
): Quota | undefined {
  if (before.status !== "found") return undefined;
  const graph = hypergraphOf(instance);
  const isInTheWay = (chore: number) => conflict.some((each) => graph.endAt(each, before.owners[chore]) >= 0);
  const longest = rest.reduce((most, length) => Math.max(most, length), 0);
  const last = longest > 0 ? slots.slice(-longest).flatMap(({ chores }) => chores) : [];
  const chore = last
    .filter(isInTheWay)
    .concat(Array.from(conflict))
    .find((each) => !tried.has(`${each} ${before.owners[each]}`));
  if (chore === undefined) return undefined;
  const owner = before.owners[chore];
  tried.add(`${chore} ${owner}`);
  return { rule: "aim", names: [], chores: [chore], limitOf: (agent) => (agent === owner ? 0 : 1) };
}
