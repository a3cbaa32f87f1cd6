import type { ChoreGraph, Costs } from "@efx-orient/model";
import { inBlocks, newInts, placesOf, type StoredValues, storedValues } from "@efx-orient/model/internal";
import type { Question } from "../../question/question.js";

const MOST_SMALL_UNITS = 65_535;

/**
 * `order` has the costly ends that can be passed on, by falling cost and then by agent. Where a group of equals starts,
 * `agentOfGroup` has its agent, and elsewhere -1.
 */
export function costlyGroups({ instance }: Question, graph: ChoreGraph) {
  // A chore that is not fixed has its ends where the instance has them.
  const { agentCount, ends } = graph;
  const order = costlyEnds(graph);
  const { rankOf, rankCount } = ranksByFallingCost(instance.costs, order);

  // Two counting sorts. Each end carries its rank through the first, so that the second reads in order.
  const agentStops = newInts(agentCount + 1).fill(0);
  const rankStarts = newInts(rankCount + 1);
  const byAgent = newInts(2 * order.length);
  inBlocks(order.length, (from, to) => {
    for (let at = from; at < to; at++) agentStops[ends[order[at]] + 1]++;
  });
  accumulate(agentStops);
  inBlocks(order.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const place = 2 * agentStops[ends[order[at]]]++;
      const rank = rankOf(order[at]);
      byAgent[place] = order[at];
      byAgent[place + 1] = rank;
      rankStarts[rank + 1]++;
    }
  });
  accumulate(rankStarts);
  return { order, agentOfGroup: sortByRank(byAgent, agentStops, rankStarts, order) };
}

/** Leaves out the self-loops. It writes every end and keeps some, since a branch here would often be guessed wrong. */
function costlyEnds({ ends, costly }: ChoreGraph): Int32Array {
  const kept = newInts(ends.length);
  let count = 0;
  for (let end = 0; end < ends.length; end++) {
    kept[count] = end;
    count += costly[end] & +(ends[end] !== ends[end ^ 1]);
  }
  return kept.subarray(0, count);
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}

/** Fills `order`, and returns the agents of its groups. */
function sortByRank(byAgent: Int32Array, agentStops: Int32Array, rankStarts: Int32Array, order: Int32Array) {
  const agentOfGroup = newInts(order.length);
  const lastAgent = newInts(rankStarts.length).fill(-1);
  for (let at = 0, agent = 0; at < order.length; at++) {
    while (at >= agentStops[agent]) agent++;
    const rank = byAgent[2 * at + 1];
    const place = rankStarts[rank]++;
    order[place] = byAgent[2 * at];
    agentOfGroup[place] = lastAgent[rank] === agent ? -1 : agent;
    lastAgent[rank] = agent;
  }
  return agentOfGroup;
}

/** For each of `ends`, a number that rises as its cost falls, and is the same for exactly equal costs. */
function ranksByFallingCost(costs: Costs, ends: Int32Array): { rankOf(end: number): number; rankCount: number } {
  const { units, isRounded } = costs;
  const values = storedValues(costs);
  if (isRounded) {
    const falling = Array.from(new Set(Array.from(values.keys(), units))).sort((x, y) => Number(y > x) - Number(y < x));
    const ranks = new Map(falling.map((cost, rank) => [cost, rank]));
    return { rankOf: (end) => ranks.get(units(end)) ?? 0, rankCount: falling.length };
  }
  const scale = 10 ** placesOf(costs);
  const most = Math.round(scale * greatestAt(values, ends));
  if (most <= MOST_SMALL_UNITS) return { rankOf: (end) => (most + 0.5 - scale * values[end]) | 0, rankCount: most + 1 };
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

function greatestAt(values: StoredValues, ends: Int32Array): number {
  let most = 0;
  for (let at = 0; at < ends.length; at++) if (values[ends[at]] > most) most = values[ends[at]];
  return most;
}
