import { byKey, groupBy, invalid } from "@efx-orient/model/internal";
import { fairnessOf, type GoodsFairness } from "./fairness.js";
import type { ValuedGraph } from "./goods.js";
import type { GoodsOrientation } from "./orientation.js";

/** Why an agent is not content. The amounts are exact decimals, in its own values. */
export interface GoodsEnvy {
  readonly agent: string;
  /** What its own bundle is worth. */
  readonly value: string;
  /** The agent whom it envies most, once the notion has taken a good away. */
  readonly other: string;
  /** The good that is taken from the other's bundle, if any. */
  readonly without: readonly string[];
  /** What the rest of that bundle is worth. */
  readonly otherValue: string;
  readonly excess: string;
}

/** What `checkGoods` finds. */
export interface GoodsVerdict {
  readonly fair: boolean;
  readonly fairness: GoodsFairness;
  /** One entry for each agent who is not content. */
  readonly envy: readonly GoodsEnvy[];
}

/**
 * Judges an orientation by the definition: for all i ≠ j, v_i(π_i) ≥ v_i(π_j) − slack, in exact arithmetic. It shares
 * no logic with the reduction. O(agents + ends).
 */
export function checkGoods(orientation: GoodsOrientation, notion: GoodsFairness = "efx0"): GoodsVerdict {
  if (!orientation?.goods?.values)
    throw invalid.value("expected an orientation of goods. Make one with createGoodsOrientation.");
  const fairness = fairnessOf(notion);
  const { agents, goods, values } = orientation.goods;
  const envy = Array.from(envyIn(orientation.goods, orientation.owners, fairness), (each) => ({
    agent: agents.at(each.agent),
    value: values.format(each.own),
    other: agents.at(each.other),
    without: each.without === undefined ? [] : [goods.at(each.without)],
    otherValue: values.format(each.rest),
    excess: values.format(each.rest - each.own),
  }));
  return { fair: envy.length === 0, fairness, envy };
}

export function* envyIn({ graph, value }: ValuedGraph, owners: Int32Array, fairness: GoodsFairness) {
  const bundles = groupBy(owners, graph.agentCount);
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = Array.from(graph.endsByAgent().of(agent), (end) => ({ good: graph.choreOf(end), worth: value(end) }));
    // Each bundle as this agent sees it, without the goods that are worthless to it.
    const seen = byKey(
      ends.filter(({ worth }) => worth > 0n),
      ({ good }) => owners[good],
    );
    const totalOf = (holder: number) => seen.get(holder)?.reduce((sum, { worth }) => sum + worth, 0n) ?? 0n;
    const own = totalOf(agent);
    let worst: { other: number; without?: number; rest: bigint } | undefined;
    for (const [other, goods] of seen) {
      const least = goods.reduce((x, y) => (y.worth < x.worth ? y : x));
      const greatest = goods.reduce((x, y) => (y.worth > x.worth ? y : x));
      const worthless = bundles.of(other).find((good, at) => good !== goods[at]?.good);
      const slack = {
        efx0: worthless === undefined ? least : { good: worthless, worth: 0n },
        "efx+": least,
        ef1: greatest,
        ef: { good: undefined, worth: 0n },
      }[fairness];
      const rest = totalOf(other) - slack.worth;
      if (rest > (worst?.rest ?? own)) worst = { other, without: slack.good, rest };
    }
    if (worst) yield { agent, own, ...worst };
  }
}
