import { choresIn } from "../../instances/rows.js";
import type { ChoreRow } from "../../instances/sheet.js";
import { type Diagnostic, warning } from "../../messages/diagnostic.js";
import { quote } from "../../messages/errors.js";
import { listed } from "../../messages/wording.js";
import {
  type DateRules,
  orderOf,
  overlapsIn,
  type Time,
  type Timetable,
  timetablesOf,
  unclearDates,
} from "./timetable.js";

export interface Slot {
  readonly name: string;
  readonly chores: readonly number[];
  readonly time?: Time;
}

/** The chores of the rows that have the same name, in order of first appearance. */
export function groupRows(rows: readonly ChoreRow[], nameOf: (row: ChoreRow) => string | undefined): Slot[] {
  const groups = new Map<string, ChoreRow[]>();
  for (const row of rows) {
    const name = nameOf(row);
    if (name !== undefined && !groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return Array.from(groups, ([name, members]) => ({ name, chores: members.flatMap(choresIn) }));
}

/** The slots with their times: in the order of those if all have one, and otherwise as they are. */
export function inTimeOrder(slots: readonly Slot[], rules: DateRules, orderMatters: boolean) {
  const names = slots.map(({ name }) => name);
  const { times, order, warnings } = settledTimes(names, rules, orderMatters);
  const timed = slots.map((slot, at): Slot => ({ ...slot, time: times[at] }));
  return { slots: order ? order.map((at) => timed[at]) : timed, warnings };
}

/**
 * One timetable for these names. Where day and month could change places, and that changes what overlaps or an order
 * that matters, it takes the reading in which the names are sorted already, with a warning. Without one, it throws.
 */
export function settledTimes(names: readonly string[], rules: DateRules, orderMatters: boolean) {
  const { timetables, unread } = timetablesOf(names, rules);
  const effectOf = (times: Timetable) =>
    String([orderMatters && orderOf(times), overlapsIn(times).map(String).sort().join(";")]);
  const sorted = timetables.filter((times) => orderOf(times)?.every((at, place) => at === place));
  const times = sorted[0] ?? timetables[0];
  const warnings: Diagnostic[] = [];
  if (timetables.some((other) => effectOf(other) !== effectOf(times))) {
    const doubt = unclearDates(names, timetables);
    if (sorted.length !== 1) throw doubt;
    const message = `The dates were read with the ${times === timetables[0] ? "day" : "month"} first, which puts them in order.`;
    warnings.push(warning("unclear-date", message, doubt.diagnostic.offers));
  }
  if (unread.length > 0) {
    const message = `Could not read ${listed(unread, quote, 6)} as a time, so that is only a label. Check the date and its weekday, and write it like "2027-03-06 10:00-12:30" or "Sat 10:00-12:30".`;
    warnings.push(warning("unread-time", message, [], { slots: unread }));
  }
  return { times, order: orderOf(times), warnings };
}
