import { hypergraphOf, type Load, type Orientation } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { type History, Team } from "@efx-orient/model/internal/team";

/** By agent: what its chores cost it, and the costliest of them. */
export function weekLoads({ instance, owners }: Orientation): { loads: Float64Array; biggest: Float64Array } {
  const { agentCount, costs } = instance;
  const graph = hypergraphOf(instance);
  const units = new Array<bigint>(agentCount).fill(0n);
  const biggest = new Float64Array(agentCount);
  owners.forEach((owner, chore) => {
    if (owner < 0) return;
    units[owner] += costs.units(graph.endAt(chore, owner));
    biggest[owner] = Math.max(biggest[owner], costs.values[graph.endAt(chore, owner)]);
  });
  return { loads: Float64Array.from(units, (sum) => Number(costs.format(sum))), biggest };
}

/** Work is added up in parts, so that one who rates everything high counts no more. One who is away has no share of it. */
export function loadsOf(team: Team, loads: Float64Array, most: ArrayLike<number> = team.most): Load[] {
  const totals = team.totals();
  const shares = team.shares.map((share, agent) => (most[agent] > 0 ? Number(share) : 0));
  const allShares = shares.reduce((sum, share) => sum + share, 0) || 1;
  const allParts = loads.reduce((sum, load, agent) => sum + load / totals[agent], 0);
  return Array.from(loads, (load, agent) => ({
    agent: team.instance.agents.at(agent),
    load,
    fairLoad: (totals[agent] * allParts * shares[agent]) / allShares,
    fraction: load / totals[agent] / (allParts || 1),
    fairFraction: shares[agent] / allShares,
  }));
}

/** The running totals. Weeks away have been credited, so everyone has a share of them. */
export function totalsIn(team: Team, history: History): Load[] {
  const { agentCount, costs } = team.instance;
  const loads = Float64Array.from(select(agentCount), (agent) => Number(costs.format(history.loadOf(agent))));
  return loadsOf(
    team,
    loads,
    team.most.map(() => 1),
  );
}

/** The loads of an orientation that is no plan. */
export function loadsIn(orientation: Orientation): Load[] {
  return loadsOf(new Team(orientation.instance, {}), weekLoads(orientation).loads);
}

/** What each agent's bundle costs in one agent's eyes. */
export function viewFrom({ instance, owners }: Orientation, agent: number, takesOwnersWord: boolean): string[] {
  const graph = hypergraphOf(instance);
  const sums = new Array<bigint>(instance.agentCount).fill(0n);
  owners.forEach((owner, chore) => {
    const own = graph.endAt(chore, agent);
    if (owner >= 0 && (own >= 0 || takesOwnersWord))
      sums[owner] += instance.costs.units(own < 0 ? graph.endAt(chore, owner) : own);
  });
  return sums.map((sum) => instance.costs.format(sum));
}
