import { hypergraphOf, type Instance } from "@efx-orient/model";
import { costsOfDecimals, type Decimal, withCosts } from "@efx-orient/model/internal";

/** The same chores, with a cost from `draw` for each end, or if `isSymmetric` for each chore. */
export function withSeededCosts(instance: Instance, draw: () => Decimal, isSymmetric: boolean): Instance {
  const graph = hypergraphOf(instance);
  const costs: Decimal[] = [];
  for (let end = 0; end < graph.agentAt.length; end++) {
    const chore = graph.choreOf(end);
    const isSecondOfLoop = end >= graph.stop(chore);
    costs.push(isSecondOfLoop || (isSymmetric && end > graph.start(chore)) ? costs[end - 1] : draw());
  }
  return withCosts(instance, costsOfDecimals(costs));
}
