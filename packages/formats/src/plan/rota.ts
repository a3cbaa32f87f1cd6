import type { ChoreRow, Orientation } from "@efx-orient/model";
import { choresIn, grouped, type Team } from "@efx-orient/model/internal";

/** Who does a row's chores, such as "Ada ×3, Bo". */
export function whoDoes(row: ChoreRow, { instance, owners }: Orientation): string {
  const counts = new Map<number, number>();
  for (const chore of choresIn(row)) counts.set(owners[chore], (counts.get(owners[chore]) ?? 0) + 1);
  return Array.from(counts)
    .sort(([x], [y]) => x - y)
    .map(([agent, count]) => `${instance.agents.at(agent)}${count > 1 ? ` ×${grouped(count)}` : ""}`)
    .join(", ");
}

/** The rows in the order of their slots, and then those that have none. */
export function rowsBySlot({ rows, slots }: Team): ChoreRow[] {
  const places = new Map(slots.map(({ name }, place) => [name, place]));
  const placeOf = ({ slot }: ChoreRow) => (slot === undefined ? slots.length : (places.get(slot) ?? 0));
  return rows.toSorted((x, y) => placeOf(x) - placeOf(y));
}
