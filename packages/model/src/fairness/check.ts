import { select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { invalid } from "../messages/errors.js";
import type { Orientation } from "../orientations/orientation.js";
import { storedValues } from "../values/costs.js";
import type { Comparison } from "./comparison.js";
import { notionOf } from "./notions/by-name.js";
import { ANY_K } from "./notions/efk.js";
import { envyFree } from "./notions/envy-free.js";
import type { Fairness, Notion } from "./notions/notion.js";
import { PAPER } from "./paper.js";
import { agentsWithRemainder } from "./remainders.js";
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
