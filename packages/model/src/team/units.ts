import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Instance } from "../instances/instance.js";
import { type Diagnostic, warning } from "../messages/diagnostic.js";
import { plainName } from "../messages/wording.js";

const SUSPICIOUS_RATIO = 4;

/**
 * A warning if there are blanks, and two agents plainly count in different units. For a blank an agent takes the owner's
 * word, so minutes would be added to hours. O(ends).
 */
export function unitWarnings(instance: Instance): Diagnostic[] {
  const graph = hypergraphOf(instance);
  const { agentCount, choreCount, agentAt } = graph;
  const { values } = instance.costs;
  const { starts, members } = graph.endsByAgent();
  if (members.length === agentCount * choreCount) return [];

  // How far each agent's costs lie above those of the others, as a mean logarithm.
  const [sums, counts] = [new Float64Array(agentCount), new Int32Array(agentCount)];
  for (let chore = 0; chore < choreCount; chore++) {
    let [sum, count] = [0, 0];
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    for (let end = start; end < stop; end++) if (values[end] > 0 && ++count) sum += Math.log(values[end]);
    for (let end = start; end < stop && count > 1; end++) {
      if (values[end] > 0 && ++counts[agentAt[end]]) sums[agentAt[end]] += Math.log(values[end]) - sum / count;
    }
  }
  let [high, low] = [-1, -1];
  const levelOf = (agent: number) => sums[agent] / counts[agent];
  for (let agent = 0; agent < agentCount; agent++) {
    if (counts[agent] < 2 || 10 * (starts[agent + 1] - starts[agent]) < choreCount) continue;
    if (high < 0 || levelOf(agent) > levelOf(high)) high = agent;
    if (low < 0 || levelOf(agent) < levelOf(low)) low = agent;
  }
  if (high === low) return [];

  const ratios = Array.from(
    graph.endsByAgent().of(high),
    (end) => values[end] / values[graph.endAt(graph.choreOf(end), low)],
  )
    .filter((ratio) => ratio > 0 && Number.isFinite(ratio))
    .sort((x, y) => x - y);
  // Four in five of the chores that they share must show it.
  if (ratios.length < 2 || ratios[Math.floor(ratios.length / 5)] < SUSPICIOUS_RATIO) return [];
  const [first, second] = [high, low].map((agent) => plainName(instance.agents.at(agent)));
  return [
    warning(
      "units",
      `${first}'s costs are about ${Math.round(ratios[ratios.length >> 1])} times ${second}'s, as if they used different units. Where a cell is blank, the others' costs stand in for it, so everyone should use one unit, such as minutes.`,
    ),
  ];
}
