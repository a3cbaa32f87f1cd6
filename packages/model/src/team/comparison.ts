import type { Comparison, Past, Quota } from "../fairness/comparison.js";
import type { Subgraph } from "../graphs/graph.js";
import { breachesOf } from "./holdings.js";
import { teamWeigher } from "./weigher.js";

export interface TeamTerms {
  /** Absent when all are equal. */
  readonly shares?: readonly bigint[];
  readonly quotas: readonly Quota[];
  readonly past?: Past;
}

/** Ours, for teams: work that an agent cannot do is still work, and it complains only of those who could relieve it. */
export function teamComparison({ shares, quotas, past }: TeamTerms): Comparison {
  const shareOf = (agent: number) => shares?.[agent] ?? 1n;
  return {
    features: ["team"].concat(shares ? "shares" : [], quotas.length > 0 ? "quotas" : [], past ? "past" : []),
    weigher: (orientation, notion, given) => teamWeigher(orientation, notion, { shareOf, quotas, past, given }),
    shareOf,
    quotas,
    past,
    guarantee: ({ teamGuarantee }) => `${shares ? "allowing for their shares, " : ""}${teamGuarantee}`,
    breachesIn: (orientation) => quotas.flatMap((quota) => breachesOf(quota, orientation)),
    within: (piece) =>
      teamComparison({
        shares: shares && Array.from(piece.agentOrigins, (agent) => shares[agent]),
        quotas: quotasWithin(quotas, piece),
        past: past && pastWithin(past, piece),
      }),
  };
}

function quotasWithin(quotas: readonly Quota[], { choreOrigins, agentOrigins }: Subgraph): Quota[] {
  const numbers = new Map(Array.from(choreOrigins, (origin, chore) => [origin, chore]));
  const narrowed = quotas.map((quota) => ({
    ...quota,
    chores: Array.from(quota.chores).flatMap((chore) => numbers.get(chore) ?? []),
    limitOf: (agent: number) => quota.limitOf(agentOrigins[agent]),
  }));
  return narrowed.filter(({ chores }) => chores.length > 0);
}

function pastWithin(past: Past, { agentOrigins }: Subgraph): Past {
  return {
    loadOf: (agent) => past.loadOf(agentOrigins[agent]),
    correctionsOf(agent) {
      const corrections = past.correctionsOf(agentOrigins[agent]);
      return new Map(Array.from(agentOrigins, (origin, other) => [other, corrections.get(origin) ?? 0n]));
    },
    greatestOf: (agent, count) => past.greatestOf(agentOrigins[agent], count),
    turnsAt: (name, agent) => past.turnsAt(name, agentOrigins[agent]),
    slotsSince: (agent) => past.slotsSince(agentOrigins[agent]),
    busyUntil: (agent) => past.busyUntil(agentOrigins[agent]),
  };
}
