import { hypergraphOf, type Instance, type Orientation } from "@efx-orient/model";
import { grouped, nameOfCopy } from "@efx-orient/model/internal";

/** One line of a list of chores. The copies that `count` made share a line, as in "dishes ×3". */
export interface ChoreLine {
  readonly label: string;
  readonly chores: readonly number[];
  /** What they cost the agent together: exactly, and as a part of what all its chores would cost it. */
  readonly cost: string;
  readonly share: number;
}

export interface BundleView {
  readonly agent: string;
  readonly lines: readonly ChoreLine[];
  readonly total: string;
  readonly share: number;
}

/** Returns a function that lists what an agent holds or, without an orientation, all that it can do. */
export function bundleViews(instance: Instance, orientation?: Orientation): (agent: number) => BundleView {
  const { agents, chores, costs } = instance;
  const graph = hypergraphOf(instance);
  // The copies of these are the places of several people.
  const comeUpOnce = new Set(
    instance.team?.rows.flatMap(({ id, count, people }) => (count === 1 && people > 1 ? id : [])),
  );
  return (agent) => {
    const groups = new Map<string, { name: string; chores: number[]; units: bigint }>();
    let [held, all] = [0n, 0n];
    for (const end of graph.endsByAgent().of(agent)) {
      const [chore, units] = [graph.choreOf(end), costs.units(end)];
      all += units;
      if (orientation && orientation.owners[chore] !== agent) continue;
      held += units;
      const name = nameOfCopy(chores, chores.at(chore));
      const group = groups.get(name) ?? { name, chores: [], units: 0n };
      groups.set(name, group);
      group.chores.push(chore);
      group.units += units;
    }
    const shareOf = (units: bigint) => (all === 0n ? 0 : Number((units * 1_000_000n) / all) / 1_000_000);
    const lines = Array.from(groups.values(), ({ name, chores: numbers, units }) => ({
      label:
        name === chores.at(numbers[0]) || (comeUpOnce.has(name) && numbers.length === 1)
          ? name
          : `${name} ×${grouped(numbers.length)}`,
      chores: numbers,
      cost: costs.format(units),
      share: shareOf(units),
    }));
    return { agent: agents.at(agent), lines, total: costs.format(held), share: shareOf(held) };
  };
}

/** Small shares get a decimal, or those of a large team would all look alike. */
export function percent(share: number): string {
  return share > 0 && share < 0.0005 ? "<0.1%" : `${Number((100 * share).toFixed(share < 0.02 ? 1 : 0))}%`;
}

/** Fractions of one whole as whole percentages that add up to 100. Those that lose most by rounding down get the rest. */
export function percentages(fractions: readonly number[]): number[] {
  const whole = fractions.map((fraction) => Math.floor(100 * fraction + 1e-9));
  const missing =
    Math.round(100 * fractions.reduce((sum, each) => sum + each, 0)) - whole.reduce((sum, each) => sum + each, 0);
  const loss = (at: number) => 100 * fractions[at] - whole[at];
  for (const at of Array.from(whole.keys())
    .sort((x, y) => loss(y) - loss(x))
    .slice(0, missing))
    whole[at]++;
  return whole;
}
