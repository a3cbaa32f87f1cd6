import { select } from "./groups.js";
import { hypergraphOf } from "./hypergraph.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness, Notion } from "./notions/notion.js";
import type { Orientation } from "./orientation.js";
import { type Standing, standingsIn } from "./standing.js";

export interface Verdict {
  readonly fair: boolean;
  readonly fairness: Fairness;
  /** One entry for each agent who is not content. */
  readonly envy: readonly Standing[];
}

/**
 * Judges an orientation by the definition: for all i ≠ j, c_i(π_i) − slack ≤ c_i(π_j), in exact arithmetic.
 * It shares no logic with any solver. O(agents + ends · log ends).
 */
export function checkFairness(orientation: Orientation, notion: Fairness = "efx0"): Verdict {
  const definition = notionOf(notion);
  const fairness = definition.name;
  const envy: Standing[] = [];
  // No cost is negative, so the inequality holds for an agent whose left side is zero.
  const burdened = orientation.instance.agentCount < 2 ? [] : agentsWithRemainder(orientation, definition);
  if (burdened.length > 0) {
    const standingOf = standingsIn(orientation, fairness);
    for (const agent of burdened) {
      const standing = standingOf(agent);
      if (standing.excess !== "0") envy.push(standing);
    }
  }
  return { fair: envy.length === 0, fairness, envy };
}

/** As `checkFairness` under `ef`, but it stops at the first envy, which in a large network is the first costly chore. */
export function isEnvyFree(orientation: Orientation): boolean {
  const { instance, owners } = orientation;
  if (instance.agentCount < 2) return true;
  const graph = hypergraphOf(instance);
  const standingOf = standingsIn(orientation, "ef");
  const isContent = new Set<number>();
  for (let chore = 0; chore < owners.length; chore++) {
    const owner = owners[chore];
    if (owner < 0 || instance.costs.values[graph.endAt(chore, owner)] === 0 || isContent.has(owner)) continue;
    if (standingOf(owner).excess !== "0") return false;
    isContent.add(owner);
  }
  return true;
}

/** The agents for whom c_i(π_i) − slack may be above zero. */
function agentsWithRemainder({ instance, owners }: Orientation, notion: Notion): Int32Array {
  const { agentCount } = instance;
  if (instance.valuation) return select(agentCount);

  // A bundle's kind is twice the number of its costs above zero, plus 1 if it has a zero.
  const graph = hypergraphOf(instance);
  const { values } = instance.costs;
  const kinds = new Int32Array(agentCount);
  for (let chore = 0; chore < owners.length; chore++) {
    const owner = owners[chore];
    if (owner < 0) continue;
    if (values[graph.endAt(chore, owner)] > 0) kinds[owner] += 2;
    else kinds[owner] |= 1;
  }
  const known: boolean[] = [];
  return select(agentCount, (agent) => {
    const kind = kinds[agent];
    known[kind] ??= leavesRemainder(notion, kind >> 1, kind & 1);
    return known[kind];
  });
}

/** Whether something costly remains of a bundle does not depend on the sizes of its costs, so ones stand for them. */
function leavesRemainder(notion: Notion, costlyCount: number, freeCount: number): boolean {
  const bundle = new Array<{ cost: bigint }>(freeCount + costlyCount)
    .fill({ cost: 1n })
    .fill({ cost: 0n }, 0, freeCount);
  return notion.leftOut(bundle).filter(({ cost }) => cost > 0n).length < costlyCount;
}
