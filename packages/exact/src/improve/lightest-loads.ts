import type { ChoreGraph, Costs } from "@efx-orient/model";
import { groupBy, select } from "@efx-orient/model/internal";
import type { Solution } from "../method.js";
import { opposite, Propagation } from "../propagation/propagation.js";
import { chooseOwners } from "../propagation/simplify.js";
import type { Question } from "../question.js";

/** The work on tries that fail: this much for each chore, and enough in all that a small graph is always exact. */
const CREDIT = { perChore: 4, least: 2_000_000 };
/** What each try may still cost once the credit is used up. */
const SHORT_TRY = 16;

/**
 * For a graph without hubs, under EFX0, EFX− or EF1, where an agent's load is its one costly chore. From the costliest
 * down, each group of equal costs of one agent is passed to the other ends, unless that clashes. Each load is then as
 * low as the heavier ones allow, so the result is efficient and its heaviest load is the least possible. O(chores).
 */
export function lightestLoads(question: Question, _: unknown, first: Solution): Solution {
  const graph = question.pinned.pairs as ChoreGraph;
  const propagation = new Propagation(graph, question.notion.rule);
  propagation.start();
  const { order, groupStarts } = costlyGroups(question, graph);
  let credit = CREDIT.least + CREDIT.perChore * graph.choreCount;
  let efficient = true;

  for (let group = 0; group + 1 < groupStarts.length; group++) {
    const { trailLength, work } = propagation;
    const mostWork = work + Math.max(credit, SHORT_TRY * (groupStarts[group + 1] - groupStarts[group]));
    let outcome = "consistent";
    for (let at = groupStarts[group]; at < groupStarts[group + 1] && outcome === "consistent"; at++) {
      const end = order[at];
      outcome = propagation.accepts(end) ? "clash" : propagation.give(opposite(end), mostWork - propagation.work);
    }
    if (outcome === "consistent") continue;
    propagation.undo(trailLength);
    credit -= propagation.work - work;
    if (outcome === "cut-short") efficient = false;
  }
  const { owners } = chooseOwners(propagation, "finish");
  if (!owners) throw new Error("Choices that did not clash left no orientation.");
  return { ...first, owners, efficient };
}

/** The costly ends that can be passed on, by falling cost and then by agent, and where each group of equals starts. */
function costlyGroups({ instance, graph: whole }: Question, { agentCount, ends, costly }: ChoreGraph) {
  // A chore that is not fixed has its ends where the instance has them.
  const candidates = select(ends.length, (end) => costly[end] === 1 && ends[end] !== ends[opposite(end)]);
  const { ranks, rankCount } = ranksByFallingCost(instance.costs, candidates);
  const agents = new Int32Array(candidates.length);
  for (let at = 0; at < agents.length; at++) agents[at] = whole.agentAt[candidates[at]];
  const byAgent = groupBy(agents, agentCount).members;
  const ranksByAgent = new Int32Array(byAgent.length);
  for (let at = 0; at < byAgent.length; at++) ranksByAgent[at] = ranks[byAgent[at]];
  const { starts, members } = groupBy(ranksByAgent, rankCount);

  const order = new Int32Array(members.length);
  const groupStarts = new Int32Array(members.length + 1);
  let groupCount = 0;
  for (let rank = 0; rank < rankCount; rank++) {
    for (let at = starts[rank], lastAgent = -1; at < starts[rank + 1]; at++) {
      const candidate = byAgent[members[at]];
      order[at] = candidates[candidate];
      if (agents[candidate] !== lastAgent) groupStarts[groupCount++] = at;
      lastAgent = agents[candidate];
    }
  }
  groupStarts[groupCount] = order.length;
  return { order, groupStarts: groupStarts.subarray(0, groupCount + 1) };
}

const MOST_SMALL_COST = 65_535;

/** For each of these ends, a number that rises as its cost falls, and is the same for exactly equal costs. */
function ranksByFallingCost({ values, units, isRounded }: Costs, ends: Int32Array) {
  const ranks = new Int32Array(ends.length);
  const costs = new Float64Array(ends.length);
  for (let at = 0; at < ends.length; at++) costs[at] = values[ends[at]];
  if (isRounded) {
    const exact = Array.from(ends, units);
    const falling = Array.from(new Set(exact)).sort((x, y) => Number(y > x) - Number(y < x));
    const rankOf = new Map(falling.map((cost, rank) => [cost, rank]));
    return { ranks: ranks.map((_, at) => rankOf.get(exact[at]) ?? 0), rankCount: falling.length };
  }
  let [most, isWhole] = [0, true];
  for (let at = 0; at < costs.length; at++) {
    most = Math.max(most, costs[at]);
    isWhole &&= Number.isInteger(costs[at]);
  }
  if (isWhole && most <= MOST_SMALL_COST) {
    for (let at = 0; at < costs.length; at++) ranks[at] = most - costs[at];
    return { ranks, rankCount: most };
  }
  const rising = costs.toSorted().filter((cost, at, all) => cost !== all[at + 1]);
  for (let at = 0; at < costs.length; at++) {
    let [low, high] = [0, rising.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rising[middle] < costs[at]) low = middle + 1;
      else high = middle;
    }
    ranks[at] = rising.length - 1 - low;
  }
  return { ranks, rankCount: rising.length };
}
