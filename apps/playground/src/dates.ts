import {
  dayAlone,
  isoDateOf,
  MINUTES_A_DAY,
  type Time,
  timetablesOf,
  weekdayOf,
  whenOf,
} from "@efx-orient/model/internal/team";
import { type Chores, MOST_DATES, type Sheet } from "./state";

// A date is a day of the calendar, written YYYY-MM-DD. Only `today` depends on the time zone.

const DAY_MS = 86_400_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");

const dayOf = (date: string) => Date.parse(date) / DAY_MS;
export const isDate = (text = "") => /^[2-8]\d{3}-\d\d-\d\d$/.test(text) && Number.isFinite(dayOf(text));
export const weekdayOn = (date: string) => weekdayOf(dayOf(date));
export const daysAfter = (date: string, days: number) => isoDateOf(dayOf(date) + days);

export function today(): string {
  const now = new Date();
  return isoDateOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / DAY_MS);
}

/** The first day of the coming week. Until it is set, that is this week's Monday, or from Friday on the next. */
export function startOf({ start }: Pick<Sheet, "start">): string {
  if (start && isDate(start)) return start;
  const weekday = weekdayOn(today());
  return daysAfter(today(), (weekday < 4 ? 0 : 7) - weekday);
}

export const weeksOver = (sheet: Sheet) => Math.max(Math.floor((dayOf(today()) - dayOf(startOf(sheet))) / 7), 0);

const dayAndMonth = (date: string) => `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1]}`;

export const withYear = (date: string) => `${dayAndMonth(date)} ${date.slice(0, 4)}`;

/** Such as "Sun 3 Jan 2027". */
export const inWords = (date: string) => `${WEEKDAYS[weekdayOn(date)]} ${withYear(date)}`;

/** Such as "Week 3: 18–24 Jan". `week` counts from 0 for the coming week, and back from there for those that are over. */
export function weekTitle(sheet: Sheet, week: number): string {
  const { past = [] } = sheet;
  const first = (week < 0 && past.at(week)?.start) || daysAfter(startOf(sheet), 7 * week);
  const last = daysAfter(first, 6);
  const from = first.slice(5, 7) === last.slice(5, 7) ? Number(first.slice(8)) : dayAndMonth(first);
  return `Week ${past.length + week + 1}: ${from}–${dayAndMonth(last)}`;
}

export const dayIn = (time?: Time) =>
  time?.clock === "calendar" ? isoDateOf(Math.floor(time.start / MINUTES_A_DAY)) : undefined;

/** What is understood of a slot. Of "Sat 12:00 till close", that is the day. */
export function whenIn(slot: string) {
  const when = whenOf(slot);
  return when === "unreadable" ? dayAlone(slot) : typeof when === "object" ? when : undefined;
}

export const hasDate = (slot = "") => whenIn(slot)?.date !== undefined;

/** The date of each of a sheet's slots that names one. */
export function ownDatesOf(slots: readonly string[], start: string): (string | undefined)[] {
  const [times] = timetablesOf(slots, { start }).timetables;
  return slots.map((slot, at) => (hasDate(slot) ? dayIn(times[at]) : undefined));
}

export function datesOf({ repeat }: Pick<Chores, "repeat">): string[] {
  if (!repeat || !isDate(repeat.first)) return [];
  const count = Math.min(Math.max(Math.floor(Number(repeat.count)) || 1, 1), MOST_DATES);
  const step = Math.min(Math.max(Math.floor(Number(repeat.step)) || 7, 1), 366);
  return Array.from({ length: count }, (_, at) => daysAfter(repeat.first, at * step));
}
