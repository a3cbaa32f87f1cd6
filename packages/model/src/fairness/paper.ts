import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Orientation } from "../orientations/orientation.js";
import type { Comparison } from "./comparison.js";
import type { Notion } from "./notions/notion.js";
import { byCost, endFinder, type Held, sum, type Weigher } from "./weighing.js";

/**
 * The definition of Hsu and King: agent i is content if c_i(π_i) − slack ≤ c_i(π_j) for all j ≠ i, where a chore costs
 * nothing to an agent at none of its ends. O(d log d) for d chores at i.
 */
function weigher({ instance, owners }: Orientation, notion: Notion): Weigher {
  const graph = hypergraphOf(instance);
  const endsAt = endFinder(graph);

  return (agent) => {
    // π_i, and c_i(π_j) for each j who holds a chore at i.
    const own: Held[] = [];
    const views = new Map<number, bigint>();
    for (const end of endsAt(agent)) {
      const chore = graph.choreOf(end);
      const cost = instance.costs.units(end);
      const owner = owners[chore];
      if (owner === agent) own.push({ chore, cost });
      else if (owner >= 0) views.set(owner, (views.get(owner) ?? 0n) + cost);
    }

    // Every other bundle costs i nothing, so the first of them stands for all.
    let stranger = 0;
    while (stranger === agent || views.has(stranger)) stranger++;
    if (stranger < instance.agentCount) views.set(stranger, 0n);
    if (views.size === 0) return undefined;

    // The inequality holds for all j if it does for the lightest bundle.
    const [other, otherCost] = Array.from(views).reduce(lighter);
    const load = sum(own);
    const without = notion.leftOut(own.sort(byCost));
    const remaining = load - sum(without);
    return { own, load, without, remaining, other, otherCost, excess: remaining - otherCost };
  };
}

type View = [holder: number, cost: bigint];

/** The earlier holder wins a tie. */
const lighter = (x: View, y: View) => (y[1] < x[1] || (y[1] === x[1] && y[0] < x[0]) ? y : x);

export const PAPER: Comparison = {
  features: [],
  weigher,
  shareOf: () => 1n,
  quotas: [],
  guarantee: ({ guarantee }) => guarantee,
  breachesIn: () => [],
  within: () => PAPER,
};
