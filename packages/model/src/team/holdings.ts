import type { Quota } from "../fairness/comparison.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { quote } from "../messages/errors.js";
import { counted, grouped, listed, plainName } from "../messages/wording.js";
import type { Orientation } from "../orientations/orientation.js";

// An orientation held against the quotas.

/** How many of a quota's chores each of their owners holds. */
function holdingsOf({ chores }: Quota, { owners }: Orientation): Map<number, number> {
  const counts = new Map<number, number>();
  for (const chore of chores) if (owners[chore] >= 0) counts.set(owners[chore], (counts.get(owners[chore]) ?? 0) + 1);
  return counts;
}

/** For each end, 1 if its agent could not hold the chore too within its quotas. */
export function endsWithoutRoom(orientation: Orientation, quotas: readonly Quota[]): Uint8Array {
  const graph = hypergraphOf(orientation.instance);
  const isFull = new Uint8Array(graph.agentAt.length);
  const counts = new Int32Array(graph.agentCount);
  for (const quota of quotas.filter(({ rule }) => rule !== "aim")) {
    const holdings = holdingsOf(quota, orientation);
    for (const [agent, count] of holdings) counts[agent] = count;
    for (const chore of quota.chores) {
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        if (counts[graph.agentAt[end]] >= quota.limitOf(graph.agentAt[end])) isFull[end] = 1;
      }
    }
    for (const agent of holdings.keys()) counts[agent] = 0;
  }
  return isFull;
}

export function breachesOf(quota: Quota, orientation: Orientation): string[] {
  const over = Array.from(holdingsOf(quota, orientation)).filter(([agent, count]) => count > quota.limitOf(agent));
  return over.map(([agent, count]) => {
    const name = plainName(orientation.instance.agents.at(agent));
    return `${name} may have ${allowance(quota, quota.limitOf(agent))}, but has ${grouped(count)}.`;
  });
}

/** What a quota allows an agent, such as `one chore in "Saturday"`. */
export function allowance({ rule, names }: Quota, limit: number): string {
  const [amount, subject] = [
    limit === 0 ? "no chore" : limit === 1 ? "one chore" : counted(limit, "chore"),
    listed(names, quote, 4),
  ];
  if (rule === "most") return limit === 0 ? "no chores at all" : `${amount} in all`;
  if (rule === "nobody") return "none of the chores that nobody can do";
  if (rule === "slot") return `${amount} in ${subject}${names.length > 1 ? ", which overlap" : ""}`;
  if (rule === "rest")
    return `${amount} in ${subject}, ${limit === 0 ? "which comes too soon after their last one" : "to rest in between"}`;
  if (rule === "people") return `one place in ${subject} each time`;
  return `${limit === 0 ? "no turn" : counted(limit, "turn")} at ${subject}`;
}
