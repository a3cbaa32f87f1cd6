import type { Answer } from "../question/answer.js";
import type { Question } from "../question/question.js";
import { greatest, sum } from "./bigints.js";

/**
 * Refutes an instance whose chores are too heavy even if each goes where it weighs least. O(ends · log ends), and exact.
 *
 * Summed over the n − 1 others, agent i's inequalities give (n − 1)(own − slack) ≤ total − own, which caps its own
 * cost. Count each chore as the smallest part of a cap that it could use: the parts must fit into n whole caps.
 */
export function countParts(question: Question): Answer | undefined {
  const { instance, notion, graph } = question;
  const { agentCount, choreCount, costs } = instance;
  const caps = Array.from({ length: agentCount }, (_, agent) => {
    const descending = Array.from(graph.endsByAgent().of(agent), costs.units).sort((x, y) => Number(y - x));
    const slack = sum(descending.slice(0, notion.slack.kind === "least" ? 1 : notion.slack.count));
    return (sum(descending) + BigInt(agentCount - 1) * slack) / BigInt(agentCount);
  });
  const whole = greatest(caps) << 16n;
  const weights = caps.map((cap) => (cap === 0n ? 0n : whole / cap));

  let needed = 0n;
  for (let chore = 0; chore < choreCount; chore++) {
    let smallest: bigint | undefined;
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      const part = weights[graph.agentAt[end]] * costs.units(end);
      if (question.isOpen(end) && (smallest === undefined || part < smallest)) smallest = part;
    }
    needed += smallest ?? 0n;
  }
  if (needed <= sum(caps.map((cap, agent) => cap * weights[agent]))) return undefined;
  const reason =
    "There is too much to do. To envy nobody, each agent can carry little more than an equal share of what all its chores would cost it. Even if every chore goes to whoever minds it least, that is not enough to cover them all.";
  return { status: "none", method: "counting", reason };
}
