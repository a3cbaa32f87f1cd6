import { type Diagnostic, hypergraphOf, type Load, type Orientation } from "@efx-orient/model";
import { listedCopies, select } from "@efx-orient/model/internal";
import { endsWithoutRoom } from "@efx-orient/model/internal/team";
import type { PlannedWeek } from "../weeks/planned-week.js";
import { remark } from "./sentences.js";

/** An agent is under or over when it is this far from its fair load. */
const NOTABLE = 0.1;
const MOST_REMARKS = 8;

/** Who is under or over in the running `totals` after this week, and why. `loads` are those of the week alone. */
export function remarksOnGaps(
  week: PlannedWeek,
  orientation: Orientation,
  loads: readonly Load[],
  totals: readonly Load[],
): Diagnostic[] {
  const { team, question, history } = week;
  const { agentCount, agents, chores } = orientation.instance;
  const { owners } = orientation;
  const graph = hypergraphOf(orientation.instance);
  const isUnder = (agent: number) =>
    team.most[agent] > 0 && totals[agent].load < (1 - NOTABLE) * totals[agent].fairLoad;
  const isOver = (agent: number) => team.most[agent] > 0 && totals[agent].load > (1 + NOTABLE) * totals[agent].fairLoad;
  const under = Array.from(select(agentCount, isUnder));
  const over = Array.from(select(agentCount, isOver));
  if (under.length + over.length === 0) return [];

  const isFull = endsWithoutRoom(orientation, question.comparison.quotas);
  const namesOf = (some: readonly number[]) => some.map((agent) => agents.at(agent));
  const gapOf = (agent: number) => ({ agent: agents.at(agent), gap: totals[agent].load - totals[agent].fairLoad });
  const endsAt = (agent: number) => question.graph.endsByAgent().of(agent);
  const ownerAt = (end: number) => owners[graph.choreOf(end)];
  const heldBy = (agent: number) => endsAt(agent).filter((end) => ownerAt(end) === agent);

  const whyUnder = (agent: number) => {
    const count = heldBy(agent).length;
    const elsewhere = endsAt(agent).filter((end) => graph.costlyAt[end] && ownerAt(end) !== agent);
    const open = elsewhere.filter((end) => !isFull[end] && ownerAt(end) >= 0 && !question.isGiven(graph.choreOf(end)));
    const holders = Array.from(new Set(open.map(ownerAt)));
    const rules = ["limits"].concat(team.turns.size > 0 ? "turns" : [], question.given ? "fixed owners" : []);
    if (elsewhere.length === 0) return remark(count > 0 ? "has-all" : "can-do-none", gapOf(agent));
    if (count >= team.most[agent]) return remark("at-most", { ...gapOf(agent), most: team.most[agent] });
    if (open.length === 0) return remark("no-room", { ...gapOf(agent), rules });
    return holders.every(isUnder) ? remark("others-under", { ...gapOf(agent), holders: namesOf(holders) }) : undefined;
  };
  const whyOver = (agent: number) => {
    const takersOf = (chore: number) => isFull.subarray(graph.start(chore), graph.stop(chore));
    const isStuck = (chore: number) =>
      question.isGiven(chore) ||
      takersOf(chore).every((is, at) => is || graph.agentAt[graph.start(chore) + at] === agent);
    const ends = heldBy(agent).filter((end) => isStuck(graph.choreOf(end)));
    if (ends.reduce((sum, end) => sum + question.instance.costs.values[end], 0) <= loads[agent].fairLoad)
      return undefined;
    const stuck = ends.map((end) => graph.choreOf(end));
    const data = { ...gapOf(agent), chores: listedCopies(chores, stuck) };
    if (stuck.every((chore) => takersOf(chore).length === 1)) return remark("only-one", data);
    return remark(stuck.every((chore) => question.isGiven(chore)) ? "given" : "nobody-free", data);
  };

  const causes = new Map(under.concat(over).map((agent) => [agent, isUnder(agent) ? whyUnder(agent) : whyOver(agent)]));
  const explained = Array.from(causes.values()).filter((cause) => cause !== undefined);
  const isUnexplained = (agent: number) => !causes.get(agent);
  const limited = namesOf(under.filter((agent) => causes.get(agent)));
  const isCovering = (agent: number) => limited.length > 0 && heldBy(agent).length > 1;
  const covering = namesOf(over.filter(isUnexplained).filter(isCovering));
  const stillUnder = namesOf(under.filter(isUnexplained));
  const isRelieved = explained.length > limited.length && stillUnder.length > 0;
  const uneven = {
    over: namesOf(over.filter(isUnexplained).filter((agent) => !isCovering(agent))),
    under: isRelieved ? [] : stillUnder,
    staysPut: question.present !== undefined,
  };
  return explained.slice(0, MOST_REMARKS).concat(
    explained.length > MOST_REMARKS ? remark("and-others", { count: explained.length - MOST_REMARKS }) : [],
    covering.length > 0 ? remark("covering", { agents: covering, limited }) : [],
    isRelieved ? remark("relieved", { agents: stillUnder }) : [],
    // With a past, the cause may lie in any week of it.
    uneven.over.length + uneven.under.length > 0 && !history.past ? remark("uneven", uneven) : [],
  );
}
