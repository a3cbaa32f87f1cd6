import type { Comparison } from "./comparisons/comparison.js";
import { hypergraphOf } from "./hypergraph.js";
import type { Orientation } from "./orientation.js";

/** What chores and bundles cost in the eyes of an agent who can do none of them. */
interface Strangers {
  choreCost(chore: number): bigint;
  bundleCost(holder: number): bigint;
  /** Of these agents, the one whose bundle then costs least for its share, if there is any. */
  lightest(isAmong: (agent: number) => boolean): number[];
}

export function costingNothing(agentCount: number): Strangers {
  const lightest = (isAmong: (agent: number) => boolean) => {
    for (let agent = 0; agent < agentCount; agent++) if (isAmong(agent)) return [agent];
    return [];
  };
  return { choreCost: () => 0n, bundleCost: () => 0n, lightest };
}

export function byOwnersWord({ instance, owners }: Orientation, { shareOf, past }: Comparison): Strangers {
  const graph = hypergraphOf(instance);
  const paid = Array.from(owners, (owner, chore) => (owner < 0 ? 0n : instance.costs.units(graph.endAt(chore, owner))));
  const loads = Array.from({ length: instance.agentCount }, (_, agent) => past?.loadOf(agent) ?? 0n);
  for (let chore = 0; chore < owners.length; chore++) if (owners[chore] >= 0) loads[owners[chore]] += paid[chore];
  let ascending: number[] | undefined;
  const lightest = (isAmong: (agent: number) => boolean) => {
    ascending ??= Array.from(loads.keys()).sort((x, y) => Number(loads[x] * shareOf(y) - loads[y] * shareOf(x)));
    const agent = ascending.find(isAmong);
    return agent === undefined ? [] : [agent];
  };
  return { choreCost: (chore) => paid[chore], bundleCost: (holder) => loads[holder], lightest };
}
