import type { Decimal } from "@efx-orient/model/internal";
import { type seededBelow, shuffled } from "@efx-orient/sat/internal/conformance";

/** A possible owner of a chore. Only whether the cost is 0 matters to the local rule, but a reduction can see it. */
export interface End {
  readonly agent: number;
  readonly cost: Decimal;
}

export type Chore = readonly End[];

export interface Case {
  readonly agentCount: number;
  readonly chores: readonly Chore[];
}

export type Below = ReturnType<typeof seededBelow>;

export const costly = (agent: number): End => ({ agent, cost: 1 });
export const free = (agent: number): End => ({ agent, cost: 0 });
export const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

/** Chores and their ends in a seeded order, since a construction has only one. */
export function mixed({ agentCount, chores }: Case, below: Below): Case {
  const turned = chores.map((ends) => shuffled(ends, below));
  return { agentCount, chores: shuffled(turned, below) };
}

/** The same case, with each costly end at a cost of its own. */
export function priced({ agentCount, chores }: Case, nextCost: () => Decimal): Case {
  const price = ({ agent, cost }: End) => ({ agent, cost: cost && nextCost() });
  return { agentCount, chores: chores.map((ends) => ends.map(price)) };
}

/** The cases as the parts of one, with their agents numbered on. */
export function sideBySide(parts: readonly Case[]): Case {
  const chores: Chore[] = [];
  let agentCount = 0;
  for (const part of parts) {
    const moved = ({ agent, cost }: End) => ({ agent: agentCount + agent, cost });
    for (const ends of part.chores) chores.push(agentCount === 0 ? ends : ends.map(moved));
    agentCount += part.agentCount;
  }
  return { agentCount, chores };
}

/** One chore that `width` agents can do, of whom only the last finds it free. With more than two, it makes a hypergraph. */
export function wideChore(width: number): Case {
  const ends = upTo(width).map((agent) => (agent < width - 1 ? costly(agent) : free(agent)));
  return { agentCount: width, chores: width > 2 ? [ends] : [] };
}
