import { byKey } from "../../graphs/groups.js";
import { choresIn } from "../../instances/rows.js";
import type { ChoreRow } from "../../instances/sheet.js";
import { type Diagnostic, warning } from "../../messages/diagnostic.js";
import { MINUTES_A_WEEK } from "./days.js";
import { orderOf, overlapsIn } from "./overlaps.js";
import { mainClockOf, readingsOf } from "./readings.js";
import { type DateRules, type Time, type Timetable, timetablesOf, unclearDates } from "./timetable.js";

export interface Slot {
  readonly name: string;
  readonly chores: readonly number[];
  readonly time?: Time;
}

/** The chores of the rows that have the same name, in order of first appearance. */
export function groupRows(rows: readonly ChoreRow[], nameOf: (row: ChoreRow) => string | undefined): Slot[] {
  return Array.from(byKey(rows, nameOf)).flatMap(([name, members]) =>
    name === undefined ? [] : { name, chores: members.flatMap(choresIn) },
  );
}

/** The slots with their times: in the order of those if all have one, and otherwise as they are. */
export function inTimeOrder(slots: readonly Slot[], rules: DateRules, orderMatters: boolean) {
  const names = slots.map(({ name }) => name);
  const { times, order, readings, doubts, warnings } = settledTimes(names, rules, orderMatters);
  const timed = slots.map((slot, at): Slot => ({ ...slot, time: times[at] }));
  const inOrder = <Item>(items: Item[]) => (order ? order.map((at) => items[at]) : items);
  return { slots: inOrder(timed), readings: inOrder(readings), doubts, warnings };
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
  const said = readingsOf(names, times, unread);
  return { ...said, times, order: orderOf(times), warnings: warnings.concat(said.warnings) };
}

/** The clock on which the slots with hours repeat from week to week, and their first and last start. */
export interface Period {
  readonly clock?: string;
  readonly first: number;
  readonly last: number;
}

export function periodOf(slots: readonly Slot[]): Period {
  const times = slots.map(({ time }) => time);
  const clock = mainClockOf(times) ?? times.find((time) => time && !time.clock.startsWith("day"))?.clock;
  const starts = times.flatMap((time) => (time && time.clock === clock ? time.start : [])).sort((x, y) => x - y);
  return { clock, first: starts[0], last: starts[starts.length - 1] };
}

export const spansWeeks = ({ first, last }: Period) => last - first >= MINUTES_A_WEEK;

/** When a time of this week ends on the clock of the next, for slots that repeat weekly. */
export function overrunOf(time: Time | undefined, period: Period): number | undefined {
  const repeats = time?.end !== undefined && time.clock === period.clock && !spansWeeks(period);
  return repeats ? time.end - MINUTES_A_WEEK : undefined;
}
