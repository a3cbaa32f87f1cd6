import { settledTimes } from "@efx-orient/model/internal/team";
import { attempt } from "../../attempt";
import { datesOf, dayIn, daysAfter, inWords, weekdayOn, whenIn, withYear } from "../../dates";
import type { Chores } from "../../state";

// When a row comes up.

export interface Occasion {
  readonly slot?: string;
  /** The date on which people may be unable to come. */
  readonly date?: string;
}

/** Once on each date of the sheet, unless the row has a date of its `own`. */
export function occasionsOf(sheet: Chores, slot = "", own?: string): Occasion[] {
  const dates = datesOf(sheet);
  if (own || dates.length === 0) return [{ slot: slot || undefined, date: own }];
  const weekday = whenIn(slot)?.weekday;
  return dates.map((date) => {
    if (weekday === undefined) return { slot: `${inWords(date)} ${slot}`.trim(), date };
    // A Saturday in a rota of Sundays is the nearest one.
    const day = daysAfter(date, ((weekday - weekdayOn(date) + 10) % 7) - 3);
    return { slot: `${withYear(day)} ${slot}`, date };
  });
}

/** How the slots are understood: their order, and for each its day and what to say beside its cell. */
export function understand(slots: readonly string[], start: string) {
  const names = Array.from(new Set(slots.filter(Boolean)));
  const { times, readings, order } = timesOf(names, start);
  const places = new Map(names.map((name, at) => [name, at]));
  return {
    inOrder: order ? order.map((at) => names[at]) : names,
    dayOf: (slot: string) => dayIn(times[places.get(slot) ?? -1]),
    readingOf: (slot: string) => readings[places.get(slot) ?? -1],
  };
}

/** Dates that can be read in two ways are for the plan to complain of. */
function timesOf(names: readonly string[], start: string) {
  const read = (dates?: "dmy") => settledTimes(names, { start, dates }, false);
  return attempt(read) ?? read("dmy");
}
