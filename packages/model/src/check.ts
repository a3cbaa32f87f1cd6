import type { Comparison } from "./comparisons/comparison.js";
import { PAPER } from "./comparisons/paper.js";
import { type StoredValues, storedValues } from "./costs.js";
import { invalid } from "./errors.js";
import type { Hypergraph } from "./graph.js";
import { inBlocks, select } from "./groups.js";
import { hypergraphOf } from "./hypergraph.js";
import { notionOf } from "./notions/by-name.js";
import { ANY_K } from "./notions/efk.js";
import { envyFree } from "./notions/envy-free.js";
import type { Fairness, Notion } from "./notions/notion.js";
import type { Orientation } from "./orientation.js";
import { type Standing, standingsUnder } from "./standing.js";

/** What `checkFairness` finds. */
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
  if (!orientation?.instance?.costs) {
    throw invalid.value(
      "expected an orientation. Make one with createOrientation, or with orientationFromOwners(graph, owners).",
    );
  }
  const definition = notionOf(notion);
  const envy = Array.from(envyIn(orientation, definition, PAPER));
  return { fair: envy.length === 0, fairness: definition.name, envy };
}

/** As `checkFairness` under `ef`, but it stops at the first envy, which in a large network is the first costly chore. */
export function isEnvyFree(orientation: Orientation): boolean {
  return isWithoutEnvy(orientation, PAPER);
}

export function isWithoutEnvy(orientation: Orientation, comparison: Comparison): boolean {
  const { instance, owners } = orientation;
  if (instance.agentCount < 2) return true;
  if (comparison.past) return envyIn(orientation, envyFree, comparison).next().done === true;
  const graph = hypergraphOf(instance);
  const standingOf = standingsUnder(orientation, envyFree, comparison);
  const values = storedValues(instance.costs);
  const isContent = new Set<number>();
  for (let chore = 0; chore < owners.length; chore++) {
    const owner = owners[chore];
    if (owner < 0 || values[graph.endAt(chore, owner)] === 0 || isContent.has(owner)) continue;
    if (standingOf(owner, true)) return false;
    isContent.add(owner);
  }
  return true;
}

/** The first thing that is wrong with an orientation: a rule that it breaks, or else an agent who is not content. */
export function firstFault(
  orientation: Orientation,
  notion: Notion,
  comparison: Comparison,
  given?: Int32Array,
): string | Standing | undefined {
  return comparison.breachesIn(orientation)[0] ?? envyIn(orientation, notion, comparison, given).next().value;
}

/** The agents who are not content, each worked out when it is asked for. */
export function* envyIn(
  orientation: Orientation,
  notion: Notion,
  comparison: Comparison,
  given?: Int32Array,
): Generator<Standing, undefined> {
  const { agentCount } = orientation.instance;
  if (notion.rule.capacity === ANY_K) return;
  // No cost is negative, so the inequality holds for an agent whose left side is zero.
  const burdened = comparison.past ? select(agentCount) : agentsWithRemainder(orientation, notion);
  if (agentCount < 2 || burdened.length === 0) return;
  const standingOf = standingsUnder(orientation, notion, comparison, given);
  for (const agent of burdened) {
    const standing = standingOf(agent, true);
    if (standing) yield standing;
  }
}

/** The agents for whom c_i(π_i) − slack may be above zero. */
function agentsWithRemainder({ instance, owners }: Orientation, notion: Notion): Int32Array {
  const { agentCount } = instance;
  if (instance.valuation) return select(agentCount);

  // A bundle's kind is twice the number of its costs above zero, plus 1 if it has a zero.
  const graph = hypergraphOf(instance);
  const values = storedValues(instance.costs);
  const kinds = new Int32Array(agentCount).fill(0);
  inBlocks(owners.length, (from, to) => countKinds(kinds, graph, values, owners, from, to));
  const occurs = new Uint8Array(2 * owners.length + 2);
  const most = markKinds(kinds, occurs);
  const leaves = occurs.subarray(0, most + 1).map((is, kind) => is && +leavesRemainder(notion, kind >> 1, kind & 1));
  return leaves.includes(1) ? select(agentCount, (agent) => leaves[kinds[agent]] === 1) : new Int32Array();
}

function countKinds(
  kinds: Int32Array,
  graph: Hypergraph,
  values: StoredValues,
  owners: Int32Array,
  from: number,
  to: number,
) {
  for (let chore = from; chore < to; chore++) {
    const owner = owners[chore];
    if (owner < 0) continue;
    const isCostly = +(values[graph.endAt(chore, owner)] > 0);
    kinds[owner] = (kinds[owner] + 2 * isCostly) | (1 - isCostly);
  }
}

/** Returns the greatest. */
function markKinds(kinds: Int32Array, occurs: Uint8Array): number {
  let most = 0;
  for (let agent = 0; agent < kinds.length; agent++) {
    occurs[kinds[agent]] = 1;
    most = Math.max(most, kinds[agent]);
  }
  return most;
}

/** Whether something costly remains of a bundle does not depend on the sizes of its costs, so ones stand for them. */
function leavesRemainder(notion: Notion, costlyCount: number, freeCount: number): boolean {
  const bundle = new Array<{ cost: bigint }>(freeCount + costlyCount)
    .fill({ cost: 1n })
    .fill({ cost: 0n }, 0, freeCount);
  return notion.leftOut(bundle).filter(({ cost }) => cost > 0n).length < costlyCount;
}
