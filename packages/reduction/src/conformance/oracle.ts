import type { Fairness } from "@efx-orient/model";
import type { Case, Chore, End } from "./cases.js";

// The local rule, by search. It shares nothing with any reduction.

/** What each agent holds. */
class Holdings {
  private readonly costly: number[] = [];
  private readonly free: number[] = [];

  constructor(private readonly fairness: Fairness) {}

  /** EFX0 allows one chore, or only free ones. EFX− and EF1 allow one costly chore. */
  allows({ agent, isCostly }: End): boolean {
    if (this.fairness !== "efx0") return !(isCostly && this.costly[agent]);
    return !this.costly[agent] && !(isCostly && this.free[agent]);
  }

  add({ agent, isCostly }: End, count: number): void {
    const counts = isCostly ? this.costly : this.free;
    counts[agent] = (counts[agent] ?? 0) + count;
  }
}

/** The first agent who holds more than the rule allows. One who is alone has nobody to envy. */
export function overloadedAgent({ agentCount }: Case, taken: readonly End[], fairness: Fairness): number | undefined {
  const holdings = new Holdings(fairness);
  for (const end of taken) {
    if (agentCount > 1 && !holdings.allows(end)) return end.agent;
    holdings.add(end, 1);
  }
  return undefined;
}

/** For each chore, an end such that the rule holds, if there are such. It backtracks, and takes forced chores first. */
export function solutionOf({ agentCount, chores }: Case, fairness: Fairness): End[] | undefined {
  if (agentCount < 2) return chores.map(([end]) => end);
  const holdings = new Holdings(fairness);
  const optionsOf = (ends: Chore) => ends.filter((end) => holdings.allows(end));
  const taken = new Array<End | undefined>(chores.length).fill(undefined);
  const choices: { readonly chore: number; readonly untried: End[] }[] = [];
  while (choices.length < chores.length) {
    const forced = chores.findIndex((ends, chore) => !taken[chore] && optionsOf(ends).length < 2);
    const next = forced >= 0 ? forced : taken.indexOf(undefined);
    choices.push({ chore: next, untried: optionsOf(chores[next]) });
    for (let end: End | undefined; !end; ) {
      const choice = choices.at(-1);
      if (!choice) return undefined;
      const before = taken[choice.chore];
      if (before) holdings.add(before, -1);
      end = choice.untried.pop();
      taken[choice.chore] = end;
      if (end) holdings.add(end, 1);
      else choices.pop();
    }
  }
  return taken as End[];
}
