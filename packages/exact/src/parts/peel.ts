import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { allowance, endsByAgent } from "@efx-orient/model/internal";

/**
 * Gives away the chores whose best owner is certain under the local rule: those of an agent who can hold all that it
 * has left, and under EFX− and EFk those that are free to an end. `isBestEnd` must agree to each. Returns owners, with
 * -1 for the chores that remain. O(agents + chores).
 */
export function peel(graph: ChoreGraph, fairness: Fairness, isBestEnd: (end: number) => boolean): Int32Array {
  const { agentCount, choreCount, ends, costly } = graph;
  const { starts, members } = endsByAgent(graph);
  const owners = new Int32Array(choreCount).fill(-1);
  const [left, costlyLeft, unwantedLeft] = [0, 1, 2].map(() => new Int32Array(agentCount));
  const count = (end: number, change: number) => {
    left[ends[end]] += change;
    costlyLeft[ends[end]] += change * costly[end];
    if (!isBestEnd(end)) unwantedLeft[ends[end]] += change;
  };
  const pending = Array.from(left.keys());
  const give = (end: number) => {
    owners[end >> 1] = ends[end];
    count(end, -1);
    if (ends[end ^ 1] === ends[end]) return;
    count(end ^ 1, -1);
    pending.push(ends[end ^ 1]);
  };

  for (const end of members) count(end, 1);
  if (fairness !== "efx0") for (const end of members) if (!costly[end] && owners[end >> 1] < 0) give(end);
  const capacity = allowance(fairness);
  for (let agent = pending.pop(); agent !== undefined; agent = pending.pop()) {
    const canHoldAll = costlyLeft[agent] === 0 || left[agent] <= capacity;
    if (left[agent] === 0 || unwantedLeft[agent] > 0 || !canHoldAll) continue;
    for (let at = starts[agent]; at < starts[agent + 1]; at++) if (owners[members[at] >> 1] < 0) give(members[at]);
  }
  return owners;
}
