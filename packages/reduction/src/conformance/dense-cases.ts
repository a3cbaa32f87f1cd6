import { seededBelow } from "@efx-orient/sat/internal/conformance";
import { type Below, type Case, type Chore, costly, free, mixed, upTo } from "./case.js";

// Random graphs with many chores for each agent never have a fair orientation, so "too many chores" would pass for a
// proof. These are built around one.

/** From many parallel chores to many neighbours. Each is tried as it is, and with a costly self-loop more. */
export function* denseCases(): Generator<Case> {
  const below = seededBelow(6);
  for (const agentCount of [2, 3, 5, 13, 40]) {
    for (const choresEach of [3, 6, 20]) {
      for (const singles of [0, 1, agentCount >> 1]) {
        const chores = plantedChores(agentCount, agentCount * choresEach, singles, below);
        yield mixed({ agentCount, chores }, below);
        yield mixed({ agentCount, chores: chores.concat([[costly(agentCount - 1)]]) }, below);
      }
    }
  }
}

/** The same cases, with thousands of agents who have no chore. */
export function amongIdle(cases: readonly Case[]): Case[] {
  return cases.map(({ agentCount, chores }) => ({ agentCount: agentCount + 2000, chores }));
}

/** The first agents hold a single costly chore each, and the others share the rest, which are free to them. */
function plantedChores(agentCount: number, choreCount: number, singles: number, below: Below): Chore[] {
  return upTo(choreCount).map((chore) => {
    const owner = chore < singles ? costly(chore) : free(singles + below(agentCount - singles));
    const other = (owner.agent + 1 + below(agentCount - 1)) % agentCount;
    return [owner, below(3) === 0 ? free(other) : costly(other)];
  });
}
