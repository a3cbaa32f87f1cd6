import { hypergraphOf, type Instance } from "@efx-orient/model";
import { byChore } from "../../holdings";
import { type Holding, NOBODY } from "../../state";

// Between the library's numbers, which change with every edit, and the sheet's ids, which do not.

/** The copies of one row's chore on one date. */
export interface Group extends Pick<Holding, "name" | "slot" | "day"> {
  readonly key: string;
  /** Their numbers, a time after a time, each with a place for each of its `people`. */
  readonly chores: readonly number[];
  readonly people: number;
  /** By id, the number of each agent who can do it. */
  readonly able: ReadonlyMap<string, number>;
  /** The id of its fixed owner. */
  readonly fixed?: string;
}

export interface Keyed {
  readonly instance: Instance;
  readonly groups: ReadonlyMap<string, Group>;
}

export function holdingsOf({ instance, groups }: Keyed, owners: Int32Array): Holding[] {
  const graph = hypergraphOf(instance);
  return Array.from(groups.values()).flatMap(({ key, name, slot, day, chores, able }) => {
    const counts = new Map<number, number>();
    for (const chore of chores) counts.set(owners[chore], (counts.get(owners[chore]) ?? 0) + 1);
    return Array.from(able)
      .concat([[NOBODY, -1]])
      .flatMap(([person, agent]) => {
        const count = counts.get(agent);
        // Both ends of a self-loop are one agent.
        counts.delete(agent);
        if (!count) return [];
        const cost = agent < 0 ? "0" : instance.costs.text(graph.endAt(chores[0], agent));
        return { chore: key, person, count, name, slot, cost, day };
      });
  });
}

/** The owners, with -1 where the holdings say nothing that is possible. They are whole if they and the holdings are the same. */
export function ownersOf({ instance, groups }: Keyed, holdings: readonly Holding[]) {
  const owners = new Int32Array(instance.choreCount).fill(-1);
  const held = byChore(holdings);
  let isWhole = held.size === groups.size;
  for (const { key, chores, people, able, fixed } of groups.values()) {
    const own = (held.get(key) ?? []).toSorted((x, y) => Number(y.person === fixed) - Number(x.person === fixed));
    // The first place of every time is filled before any second, so that nobody gets two places of one.
    const places = chores.toSorted((x, y) => ((x - chores[0]) % people) - ((y - chores[0]) % people));
    let next = 0;
    for (const { person, count } of own) {
      for (const chore of places.slice(next, next + count)) owners[chore] = able.get(person) ?? -1;
      next += count;
      isWhole &&= person === NOBODY || able.has(person);
    }
    isWhole &&= next === chores.length;
  }
  return { owners, isWhole };
}
