import type { Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, invalid, parseDecimal, select, storedValues } from "@efx-orient/model/internal";
import { requireWithinLimits } from "./counts.js";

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

/** Each chore as so many parallel ones of cost 1 as its cost says. */
export function withParallels({ agents, chores, choreCount, ends, costs }: Instance): Instance {
  const countOf = (chore: number) => storedValues(costs)[2 * chore];
  const all = select(choreCount);
  const odd = all.find((chore) => !Number.isInteger(countOf(chore)) || countOf(chore) < 1);
  if (odd !== undefined)
    throw invalid.value(
      `"positive" says that column 3 counts parallel edges, but edge ${odd + 1} has ${costs.text(2 * odd)} there. If it is a cost, use --columns cost=3.`,
    );
  const total = all.reduce((sum, chore) => sum + countOf(chore), 0);
  requireWithinLimits(agents.length, total);
  const builder = new InstanceBuilder(total);
  for (const name of agents) builder.agents.intern(name);
  for (const chore of all) {
    for (let copy = 1; copy <= countOf(chore); copy++) {
      const id = countOf(chore) > 1 ? `${chores.at(chore)}#${copy}` : chores.at(chore);
      builder.add(builder.chores.intern(id), ends[2 * chore], ends[2 * chore + 1], 1, 1);
    }
  }
  return builder.build();
}
