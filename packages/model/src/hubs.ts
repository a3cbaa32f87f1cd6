import { type ChoreGraph, select } from "./graph.js";
import { endsByAgent, membersOf } from "./groups.js";

/**
 * The agents for whom the local rule is too strict: those who share a chore that is costly to them with every other
 * agent, and have two parallel chores. O(agents + chores).
 */
export function findHubs(graph: ChoreGraph): Int32Array {
  const { agentCount, ends, costly } = graph;
  if (!haveCommonNeighbour(graph, 0, agentCount >> 1)) return new Int32Array();
  const costlyCount = new Int32Array(agentCount);
  for (let end = 0; end < ends.length; end++) if (costly[end]) costlyCount[ends[end]]++;
  const candidates = select(agentCount, (agent) => costlyCount[agent] >= agentCount - 1);
  if (candidates.length === 0) return candidates;

  const incident = endsByAgent(graph);
  const lastMetBy = new Int32Array(agentCount).fill(-1);
  const lastCostlyTo = new Int32Array(agentCount).fill(-1);
  return candidates.filter((agent) => {
    let hasParallel = false;
    let costlyNeighbours = 0;
    for (const end of membersOf(incident, agent)) {
      const other = ends[end ^ 1];
      hasParallel ||= lastMetBy[other] === agent;
      lastMetBy[other] = agent;
      if (other === agent || !costly[end] || lastCostlyTo[other] === agent) continue;
      lastCostlyTo[other] = agent;
      costlyNeighbours++;
    }
    return hasParallel && costlyNeighbours === agentCount - 1;
  });
}

/** A hub is, or meets, each of any two agents. On most large graphs this one pass in order rules all hubs out. */
function haveCommonNeighbour({ agentCount, ends }: ChoreGraph, first: number, second: number): boolean {
  const meets = new Uint8Array(agentCount);
  meets[first] |= 1;
  meets[second] |= 2;
  for (let end = 0; end < ends.length; end++) {
    if (ends[end] === first) meets[ends[end ^ 1]] |= 1;
    if (ends[end] === second) meets[ends[end ^ 1]] |= 2;
  }
  return meets.includes(3);
}
