import { hypergraphOf, type Instance } from "@efx-orient/model";
import { costsOfDecimals, withCosts } from "@efx-orient/model/internal";
import type { Random } from "@efx-orient/sat/internal/random";

/** As in the family `random`, each end is free by itself, or costs from 1 to 9. */
export function withSeededCosts(instance: Instance, freePercent: number, random: Random): Instance {
  const graph = hypergraphOf(instance);
  const costs: number[] = [];
  for (let end = 0; end < graph.agentAt.length; end++) {
    const isSecondOfLoop = end >= graph.stop(graph.choreOf(end));
    costs.push(isSecondOfLoop ? costs[end - 1] : random.below(100) < freePercent ? 0 : 1 + random.below(9));
  }
  return withCosts(instance, costsOfDecimals(costs));
}
