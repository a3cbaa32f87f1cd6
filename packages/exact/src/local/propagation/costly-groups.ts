import type { ChoreGraph, Costs } from "@efx-orient/model";
import type { Question } from "../../question/question.js";

const MOST_SMALL_COST = 65_535;

/** The costly ends that can be passed on, by falling cost and then by agent, and a 1 where each group of equals starts. */
export function costlyGroups({ instance }: Question, graph: ChoreGraph) {
  // A chore that is not fixed has its ends where the instance has them.
  const { agentCount, ends, costly } = graph;
  const { rankOf, rankCount } = ranksByFallingCost(instance.costs);
  const isCandidate = (end: number) => costly[end] === 1 && ends[end] !== ends[end ^ 1];

  // Two counting sorts. Each end carries its rank through the first, so that the second reads in order.
  const agentStops = new Int32Array(agentCount + 1).fill(0);
  const rankStarts = new Int32Array(rankCount + 1);
  for (let end = 0; end < ends.length; end++) agentStops[ends[end] + 1] += +isCandidate(end);
  accumulate(agentStops);
  const byAgent = new Int32Array(2 * agentStops[agentCount]);
  for (let end = 0; end < ends.length; end++) {
    if (!isCandidate(end)) continue;
    const at = 2 * agentStops[ends[end]]++;
    const rank = rankOf(end);
    byAgent[at] = end;
    byAgent[at + 1] = rank;
    rankStarts[rank + 1]++;
  }
  accumulate(rankStarts);
  return sortByRank(byAgent, agentStops, rankStarts);
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}

function sortByRank(byAgent: Int32Array, agentStops: Int32Array, rankStarts: Int32Array) {
  const order = new Int32Array(byAgent.length / 2);
  const startsGroup = new Uint8Array(order.length);
  const lastAgent = new Int32Array(rankStarts.length).fill(-1);
  for (let at = 0, agent = 0; at < order.length; at++) {
    while (at >= agentStops[agent]) agent++;
    const rank = byAgent[2 * at + 1];
    const place = rankStarts[rank]++;
    order[place] = byAgent[2 * at];
    startsGroup[place] = +(lastAgent[rank] !== agent);
    lastAgent[rank] = agent;
  }
  return { order, startsGroup };
}

/** For an end, a number that rises as its cost falls, and is the same for exactly equal costs. */
function ranksByFallingCost({ values, units, isRounded }: Costs): { rankOf(end: number): number; rankCount: number } {
  if (isRounded) {
    const falling = Array.from(new Set(Array.from(values.keys(), units))).sort((x, y) => Number(y > x) - Number(y < x));
    const ranks = new Map(falling.map((cost, rank) => [cost, rank]));
    return { rankOf: (end) => ranks.get(units(end)) ?? 0, rankCount: falling.length };
  }
  const most = greatestIfWhole(values);
  if (most <= MOST_SMALL_COST) return { rankOf: (end) => (most - values[end]) | 0, rankCount: most + 1 };
  const rising = values.toSorted().filter((cost, at, all) => cost !== all[at + 1]);
  const rankOf = (end: number) => {
    let low = 0;
    for (let high = rising.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (rising[middle] < values[end]) low = middle + 1;
      else high = middle;
    }
    return rising.length - 1 - low;
  };
  return { rankOf, rankCount: rising.length };
}

function greatestIfWhole(values: Float64Array): number {
  let most = 0;
  for (let at = 0; at < values.length; at++) {
    if (!Number.isInteger(values[at])) return Number.POSITIVE_INFINITY;
    if (values[at] > most) most = values[at];
  }
  return most;
}
