import { allowance, endsByAgent, isLoop, membersOf, type Problem } from "@efx-orient/model/internal";
import { greatest, sum } from "../bigints.js";

/**
 * Whether the chores are too heavy even if each goes where it weighs least. O(chores · log chores), and exact.
 *
 * Summed over the n − 1 others, agent i's inequalities give (n − 1)(own − slack) ≤ total − own, which caps its own
 * cost. Count each chore as the smaller share of a cap that it would use: the shares must fit into n whole caps.
 */
export function isTooHeavy({ instance, fairness, graph, given }: Problem): boolean {
  const { agentCount, choreCount, ends, costs } = instance;
  const incident = endsByAgent(instance);
  const caps = Array.from({ length: agentCount }, (_, agent) => {
    const descending = Array.from(membersOf(incident, agent), costs.units).sort((x, y) => Number(y - x));
    const slack = sum(descending.slice(0, allowance(fairness)));
    return (sum(descending) + BigInt(agentCount - 1) * slack) / BigInt(agentCount);
  });
  const whole = greatest(caps) << 16n;
  const weights = caps.map((cap) => (cap === 0n ? 0n : whole / cap));

  let needed = 0n;
  for (let chore = 0; chore < choreCount; chore++) {
    const [first, second] = [2 * chore, 2 * chore + 1].map((end) => weights[ends[end]] * costs.units(end));
    const isFixed = given !== undefined && isLoop(graph, chore);
    needed += (isFixed ? graph.ends[2 * chore] === ends[2 * chore] : first < second) ? first : second;
  }
  return needed > sum(caps.map((cap, agent) => cap * weights[agent]));
}
