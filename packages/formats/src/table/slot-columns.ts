import { whenOf } from "@efx-orient/model/internal/team";
import type { ReadOptions } from "../options.js";
import type { Head } from "./header.js";
import { keyOf, namedColumn } from "./headings.js";
import { proposes, type Role } from "./vocabulary.js";

/** The columns that together name a slot, in the order in which they are read. `end` is one of them, or -1. */
export interface SlotColumns {
  readonly columns: readonly number[];
  readonly end: number;
}

/** An earlier time of day under the heading "time" is how long a chore takes. */
const EARLIEST_START = 6 * 60;
const ROWS_TO_TRY = 20;

/** Such as "2027-03-06 10:00-12:30". */
export function slotIn({ columns, end }: SlotColumns, textAt: (column: number) => string): string {
  const joint = (column: number) => (column !== end ? " " : textAt(end).length > 10 ? " to " : "-");
  return columns.reduce(
    (name, column) => (textAt(column) ? name + (name && joint(column)) + textAt(column) : name),
    "",
  );
}

/**
 * The column `slot`, which may be -1, with the date and the hours that stand beside it. Their cells must read as times.
 * Without hours a date is a slot only if `takesDates`, and a column "day" never is: a day holds many chores.
 */
export function slotColumns(
  head: Head,
  slot: number,
  taken: readonly number[],
  reading: ReadOptions,
  takesDates: boolean,
): SlotColumns {
  const { columns: named = {}, keep = [] } = reading;
  const spoken = keep.concat(Object.values(named)).map(keyOf);
  const find = (role: Role, name?: string) =>
    name === undefined
      ? head.headings.findIndex((heading) => proposes(keyOf(heading), role) && !spoken.includes(keyOf(heading)))
      : namedColumn(head.headings, name);
  const free = (column: number) => (taken.includes(column) ? -1 : column);
  const [date, day] = [find("date"), find("day")];
  const [start, end] = [free(find("start", named.start)), free(find("end", named.end))];
  const of = (columns: number[]): SlotColumns => ({ columns: columns.filter((column) => column >= 0), end });
  const fits = (some: SlotColumns, test: (hours: readonly number[]) => boolean) => {
    const names = head.shown
      .slice(0, ROWS_TO_TRY)
      .map((row) => slotIn(some, (column) => row[column] ?? ""))
      .filter(Boolean);
    return 2 * names.map(whenOf).filter((when) => typeof when === "object" && test(when.hours)).length > names.length;
  };
  const lead = [date < 0 ? day : date, slot];
  const [ranged, timed] = [of(lead.concat(start, end)), of(lead.concat(free(find("time"))))];
  const dated = of([free(date), slot < 0 ? free(find("shift")) : slot]);
  if (start >= 0 && (named.start !== undefined || fits(ranged, (hours) => hours.length > 0))) return ranged;
  const isTimeOfDay = (hours: readonly number[]) =>
    hours.length > 1 || (hours[0] >= EARLIEST_START && timed.columns.length > 1);
  if (free(find("time")) >= 0 && fits(timed, isTimeOfDay)) return timed;
  return takesDates &&
    free(date) >= 0 &&
    named.slot === undefined &&
    !(slot >= 0 && fits(of([slot]), () => true)) &&
    fits(dated, () => true)
    ? dated
    : of([slot]);
}
