import { hypergraphOf } from "../hypergraph.js";
import type { Orientation } from "../orientation.js";
import type { Team } from "./team.js";

/** One agent's work beside its fair share. */
export interface Load {
  /** In the agent's own costs: what it has, and what it would have if the same work were split by the shares. */
  readonly load: number;
  readonly fairLoad: number;
  /** Its costliest chore. */
  readonly biggest: number;
  /** The first two as fractions of everybody's work. */
  readonly share: number;
  readonly fairShare: number;
}

/** By agent, over these weeks and any loads from before. Work is added up in parts, so that one who rates everything high counts no more. */
export function loadsOf(team: Team, weeks: readonly Orientation[], before?: Float64Array): Load[] {
  const { instance } = team;
  const graph = hypergraphOf(instance);
  const totals = team.totals();
  const loads = before?.slice() ?? new Float64Array(instance.agentCount);
  const biggest = new Float64Array(instance.agentCount);
  for (const { owners } of weeks) {
    owners.forEach((owner, chore) => {
      if (owner < 0) return;
      const cost = instance.costs.values[graph.endAt(chore, owner)];
      loads[owner] += cost;
      biggest[owner] = Math.max(biggest[owner], cost);
    });
  }
  // Someone who may take no chores has no share of them.
  const shares = team.shares.map((share, agent) => (team.most[agent] > 0 ? Number(share) : 0));
  const allShares = shares.reduce((sum, share) => sum + share, 0) || 1;
  const allParts = loads.reduce((sum, load, agent) => sum + load / totals[agent], 0);
  return Array.from(loads, (load, agent) => ({
    load,
    biggest: biggest[agent],
    fairLoad: (totals[agent] * allParts * shares[agent]) / allShares,
    share: load / totals[agent] / (allParts || 1),
    fairShare: shares[agent] / allShares,
  }));
}

/** An amount that is only a guide, to about three digits. */
export function roughly(amount: number): string {
  return String(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(amount >= 10 ? 3 : 2)));
}
