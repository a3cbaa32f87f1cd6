import type { ChoreGraph, Hypergraph } from "../graphs/graph.js";
import { select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness } from "./notions/notion.js";

/**
 * The agents for whom the local rule may be too strict. A hub shares a chore that is costly to it with every other
 * agent. In a graph it also has two parallel chores, and otherwise more chores than there are agents. Under `ef` it
 * has instead as many costly chores as there are agents. O(agents + ends) on a graph.
 */
export function findHubs(graph: ChoreGraph, fairness: Fairness = "efx0"): Int32Array {
  const notion = notionOf(fairness);
  const hypergraph = hypergraphOf(graph);
  const { agentCount, agentAt, costlyAt, pairs } = hypergraph;
  if (pairs && !haveCommonNeighbour(pairs, 0, agentCount >> 1)) return new Int32Array();
  const [endCounts, costlyCounts] = [new Int32Array(agentCount), new Int32Array(agentCount)];
  for (let chore = 0; chore < hypergraph.choreCount; chore++) {
    for (let end = hypergraph.start(chore), stop = hypergraph.stop(chore); end < stop; end++) {
      endCounts[agentAt[end]]++;
      costlyCounts[agentAt[end]] += costlyAt[end];
    }
  }
  const candidates = select(agentCount, (agent) => endCounts[agent] >= agentCount - 1);
  if (candidates.length === 0) return candidates;

  const survey = neighbourSurvey(hypergraph);
  return candidates.filter((agent) => {
    const { sharesWithAll, hasParallel } = survey(agent);
    const hasSpareChore = pairs ? hasParallel : endCounts[agent] > agentCount;
    return sharesWithAll && notion.isHub({ agentCount, costlyCount: costlyCounts[agent], hasSpareChore });
  });
}

/** Returns a function that looks at whom an agent shares its chores with. `hasParallel` is right for graphs only. */
function neighbourSurvey(graph: Hypergraph) {
  const { agentCount, agentAt, costlyAt, pairs } = graph;
  const lastMetBy = new Int32Array(agentCount).fill(-1);
  const lastCostlyTo = new Int32Array(agentCount).fill(-1);
  return (agent: number) => {
    let hasParallel = false;
    let costlyNeighbours = 0;
    for (const own of graph.endsByAgent().of(agent)) {
      if (pairs) {
        hasParallel ||= lastMetBy[agentAt[own ^ 1]] === agent;
        lastMetBy[agentAt[own ^ 1]] = agent;
      }
      if (!costlyAt[own] || costlyNeighbours === agentCount - 1) continue;
      const chore = graph.choreOf(own);
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        if (end === own || lastCostlyTo[agentAt[end]] === agent) continue;
        lastCostlyTo[agentAt[end]] = agent;
        costlyNeighbours++;
      }
    }
    return { sharesWithAll: costlyNeighbours === agentCount - 1, hasParallel };
  };
}

const [MEETS_FIRST, MEETS_SECOND] = [1, 2];

/** A hub is, or meets, each of any two agents. On most large graphs this one pass in order rules all hubs out. */
function haveCommonNeighbour({ agentCount, ends }: ChoreGraph, first: number, second: number): boolean {
  const meets = new Uint8Array(agentCount);
  meets[first] |= MEETS_FIRST;
  meets[second] |= MEETS_SECOND;
  for (let end = 0; end < ends.length; end++) {
    if (ends[end] === first) meets[ends[end ^ 1]] |= MEETS_FIRST;
    if (ends[end] === second) meets[ends[end ^ 1]] |= MEETS_SECOND;
  }
  return meets.includes(MEETS_FIRST | MEETS_SECOND);
}
