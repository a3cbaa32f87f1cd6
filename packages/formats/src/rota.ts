import type { ChoreRow, Instance, Orientation } from "@efx-orient/model";
import { choresIn, grouped, rowsOf } from "@efx-orient/model/internal";

/** Stands for the name of whoever would have a place that is left open. */
export const OPEN = "(open)";

/** Who does a row's chores, such as "Ada ×3, Bo". */
export function whoDoes(row: ChoreRow, { instance, owners }: Orientation): string {
  const counts = new Map<number, number>();
  for (const chore of choresIn(row)) counts.set(owners[chore], (counts.get(owners[chore]) ?? 0) + 1);
  return Array.from(counts)
    .sort(([x], [y]) => (x >>> 0) - (y >>> 0))
    .map(([agent, count]) => `${agent < 0 ? OPEN : instance.agents.at(agent)}${count > 1 ? ` ×${grouped(count)}` : ""}`)
    .join(", ");
}

/** The rows in the order of a plan's `slots`, and then those that have none. */
export function rowsBySlot(instance: Instance, slots: readonly string[]): ChoreRow[] {
  const places = new Map(slots.map((name, place) => [name, place]));
  const placeOf = ({ slot, id }: ChoreRow) => places.get(slot ?? id) ?? slots.length;
  return rowsOf(instance).toSorted((x, y) => placeOf(x) - placeOf(y));
}

/** Slots by chores. A cell is empty where that chore does not come up in that slot. */
export interface RotaGrid {
  readonly chores: readonly string[];
  readonly lines: readonly { readonly slot?: string; readonly cells: readonly (readonly ChoreRow[])[] }[];
}

/** The grid, if chores recur over slots often enough to fill a third of it. `lineOf` may put several slots on one line. */
export function rotaGrid(
  instance: Instance,
  slots: readonly string[],
  lineOf = (slot: string) => slot,
): RotaGrid | undefined {
  const rows = rowsBySlot(instance, slots);
  const chores = Array.from(new Set(rowsOf(instance).map(({ id }) => id)));
  const lines = new Map(rows.map(({ slot }): [string | undefined, ChoreRow[]] => [slot && lineOf(slot), []]));
  const areNamedByTime = rows.every(({ id, slot }) => slot?.startsWith(id));
  if (areNamedByTime || chores.length === rows.length || chores.length * lines.size > 3 * rows.length) return undefined;
  for (const row of rows) lines.get(row.slot && lineOf(row.slot))?.push(row);
  return {
    chores,
    lines: Array.from(lines, ([slot, some]) => ({
      slot,
      cells: chores.map((id) => some.filter((row) => row.id === id)),
    })),
  };
}
