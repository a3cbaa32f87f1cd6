import { invalid, quote } from "../../messages/errors.js";
import { type When, type WrittenDate, whenOf } from "./when.js";

export const MINUTES_A_DAY = 1440;
export const MINUTES_A_WEEK = 7 * MINUTES_A_DAY;
const DAY_MS = 86_400_000;

/** What settles the dates that a sheet leaves open. */
export interface DateRules {
  /** The first day of week 1, as YYYY-MM-DD. It gives weekdays their dates, and dates their years. */
  readonly start?: string;
  /** How to read 07/03/2027, where the other dates do not tell. */
  readonly dates?: "dmy" | "mdy";
}

/** A slot's time, in minutes. Only times on the same clock can be compared. */
export interface Time {
  /** "calendar" counts from 1970 in local time. "year" has dates without a year, "week" weekdays, and any other one day. */
  readonly clock: string;
  readonly start: number;
  /** Absent without hours, and the same as `start` where no end is given. */
  readonly end?: number;
}

export type Timetable = readonly (Time | undefined)[];

/** Without hours, these words order the slots of a day. */
const PARTS_OF_DAY = [
  /\b(am|morning|early|breakfast)\b/,
  /\b(day|midday|lunch)\b/,
  /\b(pm|afternoon)\b/,
  /\b(eve|evening|late|dinner)\b/,
  /\b(over)?night\b/,
];

/** The days since 1970, or `undefined` for a day that does not exist. */
function dayOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

export const weekdayOf = (day: number) => (((day + 3) % 7) + 7) % 7;
export const isoDateOf = (day: number) => new Date(day * DAY_MS).toISOString().slice(0, 10);

export function requireDay(text: string, field: string): number {
  const [year, month, day] = /^\d{4}-\d\d-\d\d$/.test(text) ? text.split("-").map(Number) : [];
  const found = dayOf(year, month, day);
  if (found !== undefined) return found;
  throw invalid.option(`${quote(String(text))} is not a date. Write it as YYYY-MM-DD, such as 2027-01-04.`, { field });
}

/** Of some places on a circle, the one after the widest gap. The least wins a tie. */
export function startOfCircle(places: readonly number[], length: number): number {
  const sorted = places.toSorted((x, y) => x - y);
  const gapBefore = (at: number) => sorted[at] - (at > 0 ? sorted[at - 1] : sorted[sorted.length - 1] - length);
  return sorted[sorted.reduce((best, _, at) => (gapBefore(at) > gapBefore(best) ? at : best), 0)];
}

/**
 * The times of some slots, which are read together: one date may settle the order of day and month for all. There are
 * two timetables if nothing does. `unread` are the names that look like a time and are none.
 */
export function timetablesOf(names: readonly string[], { start, dates }: DateRules) {
  if (dates !== undefined && dates !== "dmy" && dates !== "mdy")
    throw invalid.option('expected "dmy" or "mdy".', { field: "dates" });
  const firstDay = start === undefined ? undefined : requireDay(start, "start");
  const written = names.map(whenOf);
  const whens = written.map((when) => (when === "unreadable" ? undefined : when));
  const isOpen = !dates && whens.some((when) => when?.date?.isEitherWay && when.date.day !== when.date.month);
  const readings = (isOpen ? [false, true] : [dates === "mdy"]).map((isTurned) =>
    timetableOf(whens, isTurned, firstDay),
  );
  const countIn = (times: Timetable) => times.filter(Boolean).length;
  const timetables = readings.filter((times) => readings.every((other) => countIn(times) >= countIn(other)));
  return { timetables, unread: names.filter((_, at) => written[at] && !timetables[0][at]) };
}

export function unclearDates(names: readonly string[], [first, second]: readonly Timetable[]) {
  const example = names.find((_, at) => first[at]?.start !== second[at]?.start) ?? "";
  return invalid.date(`in ${quote(example)}, either number could be the day, and no other date tells which.`, {}, [
    { options: { dates: "dmy" }, words: "Use --dates dmy if the day comes first," },
    { options: { dates: "mdy" }, words: "or --dates mdy if the month does." },
  ]);
}

function timetableOf(whens: readonly (When | undefined)[], isTurned: boolean, firstDay?: number): Timetable {
  const dayIn = (year: number, { month, day, isEitherWay }: WrittenDate) =>
    isEitherWay && isTurned ? dayOf(year, day, month) : dayOf(year, month, day);
  const dates = whens.flatMap((when) => when?.date ?? []);
  const known = firstDay ?? dates.flatMap((date) => (date.year && dayIn(date.year, date)) || [])[0];
  // A date without a year lies in the twelve months from `earliest`. Without any year to go by, 2000 stands in.
  const earliest =
    known === undefined
      ? startOfCircle(
          dates.flatMap((date) => dayIn(2000, date) ?? []),
          366,
        )
      : known - 60;
  const firstYear = new Date(earliest * DAY_MS).getUTCFullYear();
  const resolve = (date: WrittenDate) =>
    date.year
      ? dayIn(date.year, date)
      : [firstYear, firstYear + 1].map((year) => dayIn(year, date)).find((day) => Number(day) >= earliest);
  const firstWeekday = firstDay === undefined ? startOfWeek(whens) : weekdayOf(firstDay);

  return whens.map((when) => {
    if (!when) return undefined;
    const { date, lastDate, weekday, hours, label } = when;
    const inWeek = weekday === undefined ? 0 : ((weekday - firstWeekday + 7) % 7) + (firstDay ?? 0);
    const day = date ? resolve(date) : inWeek;
    const isReal = (date ? known : firstDay) !== undefined;
    if (day === undefined || (isReal && weekday !== undefined && weekdayOf(day) !== weekday)) return undefined;
    const clock = !date && weekday === undefined ? `day ${label}` : isReal ? "calendar" : date ? "year" : "week";
    const part = PARTS_OF_DAY.findIndex((words) => words.test(label));
    if (hours.length === 0) return { clock, start: day * MINUTES_A_DAY + (part < 0 ? 0 : 480 + 180 * part) };
    const lastDay = (lastDate && resolve(lastDate)) ?? day + Number(hours[1] <= hours[0]);
    return { clock, start: day * MINUTES_A_DAY + hours[0], end: lastDay * MINUTES_A_DAY + (hours[1] ?? hours[0]) };
  });
}

/** A sheet that goes from Friday to Monday, or from Sunday to Saturday, starts its week there. Any other does on Monday. */
function startOfWeek(whens: readonly (When | undefined)[]): number {
  const listed = Array.from(new Set(whens.flatMap((when) => (when?.date ? [] : (when?.weekday ?? [])))));
  const days = listed.map((weekday) => (weekday - listed[0] + 7) % 7);
  const isInOrder = days.every((day, at) => at === 0 || day > days[at - 1]);
  return isInOrder && startOfCircle(days, 7) === 0 ? listed[0] : 0;
}

/** The positions of the times, earliest first. It is `undefined` unless all are on one clock. */
export function orderOf(times: Timetable): number[] | undefined {
  if (!times.every((time) => time && time.clock === times[0]?.clock)) return undefined;
  return Array.from(times.keys()).sort((x, y) => Number(times[x]?.start) - Number(times[y]?.start));
}

/** The largest sets of times that are under way at one moment, by their positions. Times that only touch are in none. */
export function overlapsIn(times: Timetable): number[][] {
  const timed = times.flatMap((time, at) =>
    time?.end === undefined ? [] : { ...time, end: Math.max(time.end, time.start + 1), at },
  );
  timed.sort((x, y) => (x.clock === y.clock ? x.start - y.start : x.clock < y.clock ? -1 : 1));
  let underWay: typeof timed = [];
  return timed.flatMap((time, place) => {
    const next = timed[place + 1];
    const all = underWay.concat(time);
    underWay = all.filter(({ clock, end }) => clock === next?.clock && end > next.start);
    return all.length > 1 && underWay.length < all.length ? [all.map(({ at }) => at)] : [];
  });
}
