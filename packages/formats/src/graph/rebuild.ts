import type { Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, parseDecimal, storedValues } from "@efx-orient/model/internal";

export function costOf({ costs }: Instance, end: number): Decimal {
  return costs.isRounded ? parseDecimal(costs.text(end)) : storedValues(costs)[end];
}

/** A graph with more agents, and with each chore at the two costs that `costsOf` gives, or left out. */
export function rebuilt(
  instance: Instance,
  moreAgents: Iterable<string>,
  costsOf = (chore: number): readonly Decimal[] | undefined => [
    costOf(instance, 2 * chore),
    costOf(instance, 2 * chore + 1),
  ],
): Instance {
  const { agents, chores, choreCount, ends } = instance;
  const builder = new InstanceBuilder(choreCount);
  for (const names of [agents, moreAgents]) for (const name of names) builder.agents.intern(name);
  for (let chore = 0; chore < choreCount; chore++) {
    const costs = costsOf(chore);
    if (costs)
      builder.add(builder.chores.intern(chores.at(chore)), ends[2 * chore], ends[2 * chore + 1], costs[0], costs[1]);
  }
  return builder.build();
}
