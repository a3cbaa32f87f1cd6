import { hypergraphOf, type Orientation } from "@efx-orient/model";
import {
  counted,
  endsWithoutRoom,
  type History,
  listed,
  listedCopies,
  loadsOf,
  plainName,
  roughly,
  select,
  type Team,
} from "@efx-orient/model/internal";

/** An agent is under or over when it is this far from its fair load. */
const NOTABLE = 0.1;
const MOST_REMARKS = 8;

interface Circumstances {
  readonly given?: Int32Array;
  /** What came before this week. The remarks are then about the running totals. */
  readonly history?: History;
  /** Whether the plan kept as much of a present division as it could. */
  readonly staysPut?: boolean;
  withUnit?(amount: string): string;
}

/** Who is under or over after this week, and why, a sentence each. */
export function remarksOn(
  team: Team,
  orientation: Orientation,
  { given, history, staysPut, withUnit = String }: Circumstances,
): string[] {
  const { instance, owners } = orientation;
  const { agentCount, agents, costs } = instance;
  const graph = hypergraphOf(instance);
  const isFull = endsWithoutRoom(orientation, team.comparison(history?.past).quotas);
  const before = Float64Array.from(select(agentCount), (agent) => Number(costs.format(history?.loadOf(agent) ?? 0n)));
  const [ofWeek, loads] = [loadsOf(team, [orientation]), loadsOf(team, [orientation], before)];
  const nameOf = (agent: number) => plainName(agents.at(agent));
  const isFixed = (chore: number) => given !== undefined && given[chore] >= 0;
  const isUnder = (agent: number) => loads[agent].load < (1 - NOTABLE) * loads[agent].fairLoad;
  const isOver = (agent: number) => loads[agent].load > (1 + NOTABLE) * loads[agent].fairLoad;
  const endsOf = (chore: number) => select(graph.stop(chore) - graph.start(chore)).map((at) => graph.start(chore) + at);
  const heldBy = (agent: number) =>
    graph
      .endsByAgent()
      .of(agent)
      .filter((end) => owners[graph.choreOf(end)] === agent);

  const rules = listed(["limits"].concat(team.turns.size > 0 ? "turns" : [], given ? "fixed owners" : []), String);
  const whyUnder = (agent: number) => {
    const name = nameOf(agent);
    const elsewhere = graph
      .endsByAgent()
      .of(agent)
      .filter((end) => graph.costlyAt[end] && owners[graph.choreOf(end)] !== agent);
    const open = elsewhere.filter((end) => !isFull[end] && !isFixed(graph.choreOf(end)));
    const holders = Array.from(new Set(open.map((end) => owners[graph.choreOf(end)])));
    if (heldBy(agent).length >= team.most[agent])
      return `${name} may have at most ${counted(team.most[agent], "chore")}`;
    if (elsewhere.length === 0)
      return heldBy(agent).length > 0
        ? `${name} already has every chore that ${name} can do`
        : `${name} can do none of the chores`;
    if (open.length === 0) return `the ${rules} leave ${name} no room for another chore`;
    return holders.every(isUnder)
      ? `all else that ${name} can do is with ${listed(holders, nameOf, 4)}, who ${holders.length > 1 ? "are" : "is"} under too`
      : undefined;
  };
  const reasons = new Map<number, string | undefined>(
    Array.from(select(agentCount, isUnder), (agent) => [agent, whyUnder(agent)]),
  );
  const limited = Array.from(reasons.keys()).filter((agent) => reasons.get(agent));

  const whyOver = (agent: number) => {
    const isStuck = (chore: number) =>
      isFixed(chore) || endsOf(chore).every((end) => graph.agentAt[end] === agent || isFull[end]);
    const stuck = heldBy(agent).filter((end) => isStuck(graph.choreOf(end)));
    const chores = stuck.map((end) => graph.choreOf(end));
    if (stuck.reduce((sum, end) => sum + costs.values[end], 0) <= ofWeek[agent].fairLoad) return undefined;
    const what = listedCopies(instance.chores, chores);
    if (chores.every((chore) => endsOf(chore).length === 1)) return `only ${nameOf(agent)} can do ${what}`;
    return chores.every(isFixed) ? `you gave ${nameOf(agent)} ${what}` : `nobody else is free to take ${what}`;
  };
  for (const agent of select(agentCount, isOver)) reasons.set(agent, whyOver(agent));

  const explained = Array.from(reasons).filter(([, reason]) => reason);
  const remarks = explained.slice(0, MOST_REMARKS).map(([agent, reason]) => {
    const { load, fairLoad } = loads[agent];
    return `${nameOf(agent)} is ${withUnit(roughly(Math.abs(load - fairLoad)))} ${load < fairLoad ? "under" : "over"}, because ${reason}.`;
  });
  if (explained.length > MOST_REMARKS)
    remarks.push(`…and ${counted(explained.length - MOST_REMARKS, "other")} for such reasons.`);
  const others = Array.from(reasons.keys()).filter((agent) => !reasons.get(agent));
  const say = (some: readonly number[], side: string) =>
    `${listed(some, nameOf, 6)} ${some.length > 1 ? "are" : "is"} ${side}`;
  const [under, over] = [others.filter(isUnder), others.filter(isOver)];
  const covering = over.filter((agent) => limited.length > 0 && heldBy(agent).length > 1);
  const unsplit = over.filter((agent) => !covering.includes(agent));
  const isRelieved = explained.length > limited.length && under.length > 0;
  if (covering.length > 0)
    remarks.push(`${say(covering, "over")}, because ${listed(limited, nameOf, 6)} cannot take more.`);
  if (isRelieved) remarks.push(`${say(under, "under")}, because that leaves less to share out.`);
  const rest = [unsplit.length > 0 && say(unsplit, "over"), !isRelieved && under.length > 0 && say(under, "under")];
  const cause = staysPut ? "few chores were to change hands" : "a chore cannot be split";
  // With a past, the cause may lie in any week of it.
  if (rest.some(Boolean) && !history?.past) remarks.push(`${rest.filter(Boolean).join(", and ")}, because ${cause}.`);
  return remarks;
}
