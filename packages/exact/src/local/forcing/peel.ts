import type { Hypergraph, LocalRule } from "@efx-orient/model";

/**
 * Gives away the chores whose best owner is certain under the local rule: those of an agent who can hold all that it
 * has left, and those that are free to an end, where free chores are not limited. `isBestEnd` must agree to each.
 * Returns owners, with -1 for the chores that remain. O(agents + ends).
 */
export function peel(graph: Hypergraph, rule: LocalRule, isBestEnd: (end: number) => boolean = () => true): Int32Array {
  const { agentCount, choreCount, agentAt, costlyAt } = graph;
  const { starts, members } = graph.endsByAgent();
  const owners = new Int32Array(choreCount).fill(-1);
  const [left, costlyLeft, unwantedLeft] = [0, 1, 2].map(() => new Int32Array(agentCount));
  const count = (end: number, change: number) => {
    left[agentAt[end]] += change;
    costlyLeft[agentAt[end]] += change * costlyAt[end];
    if (!isBestEnd(end)) unwantedLeft[agentAt[end]] += change;
  };
  const pending = Array.from(left.keys());
  const give = (taken: number) => {
    const chore = graph.choreOf(taken);
    if (owners[chore] >= 0) return;
    owners[chore] = agentAt[taken];
    for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
      count(end, -1);
      if (end !== taken) pending.push(agentAt[end]);
    }
  };

  for (const end of members) count(end, 1);
  if (!rule.excludesFree) for (const end of members) if (!costlyAt[end]) give(end);
  for (let agent = pending.pop(); agent !== undefined; agent = pending.pop()) {
    const canHoldAll = costlyLeft[agent] === 0 || left[agent] <= rule.capacity;
    if (left[agent] === 0 || unwantedLeft[agent] > 0 || !canHoldAll) continue;
    for (let at = starts[agent]; at < starts[agent + 1]; at++) give(members[at]);
  }
  return owners;
}
