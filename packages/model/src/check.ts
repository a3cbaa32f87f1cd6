import { allowance, type Fairness, parseFairness } from "./fairness.js";
import { select } from "./graph.js";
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
 * It shares no logic with any solver. O(agents + chores · log chores).
 */
export function checkFairness(orientation: Orientation, notion: Fairness = "efx0"): Verdict {
  const fairness = parseFairness(notion);
  const envy: Standing[] = [];
  // No cost is negative, so the inequality holds for an agent whose left side is zero.
  const burdened = orientation.instance.agentCount < 2 ? [] : agentsWithRemainder(orientation, fairness);
  if (burdened.length > 0) {
    const standingOf = standingsIn(orientation, fairness);
    for (const agent of burdened) {
      const standing = standingOf(agent);
      if (standing.excess !== "0") envy.push(standing);
    }
  }
  return { fair: envy.length === 0, fairness, envy };
}

/** The agents for whom c_i(π_i) − slack may be above zero. */
function agentsWithRemainder({ instance, owners }: Orientation, fairness: Fairness): Int32Array {
  const { agentCount, ends } = instance;
  const { values } = instance.costs;
  if (instance.valuation) return select(agentCount, () => true);

  // Each bundle's costs are tallied as those above zero and those at zero.
  const positives = new Int32Array(agentCount);
  const hasZero = new Uint8Array(agentCount);
  for (let chore = 0; chore < owners.length; chore++) {
    const owner = owners[chore];
    if (owner < 0) continue;
    if (values[2 * chore + +(ends[2 * chore] !== owner)] > 0) positives[owner]++;
    else hasZero[owner] = 1;
  }
  const slackTerms = allowance(fairness);
  const zeroIsLeast = fairness === "efx0";
  return select(agentCount, (agent) => positives[agent] > (zeroIsLeast && hasZero[agent] ? 0 : slackTerms));
}
