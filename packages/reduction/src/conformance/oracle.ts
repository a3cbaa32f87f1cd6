import type { Fairness } from "@efx-orient/model";
import type { Case, End } from "./case.js";

// The local rule, by search. It shares nothing with any reduction.

/** What each agent holds. */
class Holdings {
  private readonly costly: Int32Array;
  private readonly free: Int32Array;

  constructor(
    agentCount: number,
    private readonly fairness: Fairness,
  ) {
    this.costly = new Int32Array(agentCount);
    this.free = new Int32Array(agentCount);
  }

  /** EFX0 allows one chore, or only free ones. EFX− and EF1 allow one costly chore. */
  allows({ agent, cost }: End): boolean {
    if (this.fairness !== "efx0") return !(cost && this.costly[agent]);
    return !this.costly[agent] && !(cost && this.free[agent]);
  }

  /** Returns how many chores of this kind, costly or free, the agent then holds. */
  add({ agent, cost }: End, count: number): number {
    const counts = cost ? this.costly : this.free;
    counts[agent] += count;
    return counts[agent];
  }
}

/** The first agent who holds more than the rule allows. One who is alone has nobody to envy. */
export function overloadedAgent({ agentCount }: Case, taken: readonly End[], fairness: Fairness): number | undefined {
  const holdings = new Holdings(agentCount, fairness);
  for (const end of taken) {
    if (agentCount > 1 && !holdings.allows(end)) return end.agent;
    holdings.add(end, 1);
  }
  return undefined;
}

interface Choice {
  readonly chore: number;
  readonly untried: End[];
  /** Where the queue stood before it. */
  readonly head: number;
  readonly length: number;
}

/**
 * For each chore, an end such that the rule holds, if there are such. It backtracks, and first takes the chores that
 * have lost an end. Once there are none, the choices so far harm no other chore, and are final. So a graph is quick.
 */
export function solutionOf({ agentCount, chores }: Case, fairness: Fairness): End[] | undefined {
  if (agentCount < 2) return chores.map(([end]) => end);
  const holdings = new Holdings(agentCount, fairness);
  const optionsOf = (chore: number) => chores[chore].filter((end) => holdings.allows(end));
  const choresOf = Array.from({ length: agentCount }, (): number[] => []);
  for (const [chore, ends] of chores.entries()) for (const { agent } of ends) choresOf[agent].push(chore);
  const taken = new Array<End | undefined>(chores.length).fill(undefined);

  /** Gives `first` an end, and every chore that loses one by that. */
  const settle = (first: number): boolean => {
    const queue = [first];
    const choices: Choice[] = [];
    for (let head = 0; head < queue.length; head++) {
      const chore = queue[head];
      if (taken[chore]) continue;
      const untried = optionsOf(chore);
      if (head > 0 && untried.length === chores[chore].length) continue;
      choices.push({ chore, untried, head, length: queue.length });
      for (let end: End | undefined; !end; ) {
        const choice = choices.at(-1);
        if (!choice) return false;
        const before = taken[choice.chore];
        if (before) holdings.add(before, -1);
        end = choice.untried.pop();
        taken[choice.chore] = end;
        [head, queue.length] = [choice.head, choice.length];
        if (!end) choices.pop();
        else if (holdings.add(end, 1) === 1) for (const other of choresOf[end.agent]) queue.push(other);
      }
    }
    return true;
  };
  return chores.every((_, chore) => taken[chore] || settle(chore)) ? (taken as End[]) : undefined;
}
