import { type Diagnostic, hypergraphOf, type Load, type Orientation } from "@efx-orient/model";
import { choresIn, groupBy, select } from "@efx-orient/model/internal";
import type { History, Team } from "@efx-orient/model/internal/team";
import { remark } from "./sentences.js";

// Plans that are fair, and that people would still ask about.

/** Others mind a chore only a little more than its holder up to this factor. */
const NEARLY = 1.25;
const LEAST_WEEKS = 3;

/** The costliest chore that stays with one agent week after week, although another would hardly mind it more. */
export function sameEveryWeek(
  { instance, rows, turns, most }: Team,
  weeks: readonly Orientation[],
  totals: readonly Load[],
  given?: Int32Array,
): Diagnostic[] {
  const graph = hypergraphOf(instance);
  const { values } = instance.costs;
  let worst: { cost: number; agent: number; chore: string } | undefined;
  for (const row of weeks.length >= LEAST_WEEKS ? rows : []) {
    const agent = weeks[0].owners[row.first];
    if (agent < 0 || turns.has(row.id) || Number(given?.[row.first]) >= 0) continue;
    // Turns would take work from someone who has too little already.
    if (totals[agent].load * NEARLY < totals[agent].fairLoad) continue;
    const cost = values[graph.endAt(row.first, agent)];
    const ends = select(graph.stop(row.first) - graph.start(row.first)).map((at) => graph.start(row.first) + at);
    const hasRival = ends.some(
      (end) => graph.agentAt[end] !== agent && most[graph.agentAt[end]] > 0 && values[end] <= NEARLY * cost,
    );
    const stays = weeks.every(({ owners }) => choresIn(row).every((chore) => owners[chore] === agent));
    if (stays && hasRival && cost > (worst?.cost ?? 0)) worst = { cost, agent, chore: row.id };
  }
  if (!worst) return [];
  const offer = { options: { turns: [worst.chore] }, words: "Name it with --turns." };
  return [remark("same-chore", { agent: instance.agents.at(worst.agent), chore: worst.chore }, offer)];
}

/** On a scale such as 1 to 3, whoever bids highest gets the fewest chores. */
export function unevenCounts(team: Team, { instance, owners }: Orientation): Diagnostic[] {
  const { agentCount, costs } = instance;
  const isScale = costs.values.every((cost) => cost <= 5) && team.shares.every((share) => share === team.shares[0]);
  if (!isScale || agentCount < 2) return [];
  const totals = team.totals();
  const agent = totals.indexOf(totals.reduce((x, y) => Math.max(x, y)));
  const bundles = groupBy(owners, agentCount);
  const counts = select(agentCount).map((each) => bundles.of(each).length);
  const [count, most] = [counts[agent], counts.reduce((x, y) => Math.max(x, y))];
  const isFewest = counts.every((other) => other >= count) && count < team.most[agent];
  const isHigher = totals[agent] > 1.1 * totals[counts.indexOf(most)];
  return isFewest && isHigher && most >= count + 2
    ? [remark("uneven-counts", { agent: instance.agents.at(agent), count, most })]
    : [];
}

/** Whether each chore costs the same to all who can do it. Only a week away can then make their views differ. */
function allAgree({ instance }: Team): boolean {
  const graph = hypergraphOf(instance);
  const { values } = instance.costs;
  const isSame = (chore: number) =>
    values.subarray(graph.start(chore), graph.stop(chore)).every((cost) => cost === values[graph.start(chore)]);
  return select(graph.choreCount).every(isSame);
}

/** Why running totals are not even EF1: the agent who has most to complain of by its own costs, and nothing by the other's. */
export function disagreementIn(team: Team, history: History): Diagnostic[] {
  const { agents, agentCount, costs } = team.instance;
  if (allAgree(team)) return [];
  const levelOf = (agent: number, load = history.loadOf(agent)) => Number(load) / Number(team.shareOf(agent));
  let widest = { gap: 0, agent: 0, other: 0, seen: 0n };
  for (let agent = 0; agent < agentCount; agent++) {
    for (const [other, more] of history.correctionsOf(agent)) {
      const seen = history.loadOf(other) + more;
      const gap = levelOf(agent) - levelOf(other, seen);
      if (gap > widest.gap && levelOf(agent) <= levelOf(other)) widest = { gap, agent, other, seen };
    }
  }
  const { gap, agent, other, seen } = widest;
  const amounts = { own: costs.format(history.loadOf(other)), seen: costs.format(seen) };
  return gap > 0 ? [remark("disagreement", { agent: agents.at(agent), other: agents.at(other), ...amounts })] : [];
}
