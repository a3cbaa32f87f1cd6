import { invalid, quote } from "../../messages/errors.js";
import { dayOf, MINUTES_A_DAY, requireDay, startOfCircle, weekdayOf, yearOf } from "./days.js";
import { hoursOf } from "./hours.js";
import { type OtherReading, otherHours, type Surroundings, surroundingsOf } from "./other-hours.js";
import { partOfDay } from "./parts-of-day.js";
import type { WrittenDate } from "./tokens.js";
import { dayAlone, type When, type WrittenDay, whenOf } from "./when.js";

/** What settles the dates that a sheet leaves open. */
export interface DateRules {
  /** The first day of week 1, as YYYY-MM-DD. It gives weekdays their dates, and dates their years. */
  readonly start?: string;
  /** How to read 07/03/2027, where the other dates do not tell. */
  readonly dates?: "dmy" | "mdy";
}

/** A slot's time, in minutes. Only times on the same clock can be compared. */
export interface Time {
  /**
   * "calendar" counts from 1970 in local time. "year" has dates without a year, "week" weekdays, and "weeks" weekdays in
   * numbered weeks. Any other is one day, which a word that we do not know may name.
   */
  readonly clock: string;
  readonly start: number;
  /** Absent for a day without hours, and the same as `start` where no end is given. */
  readonly end?: number;
  /** Set for a range of whole days. */
  readonly isAllDay?: boolean;
  /** Whether a half of the day, a year or the order of day and month was chosen. */
  readonly isInferred: boolean;
  /** What else its writer may have meant, on the same clock. */
  readonly others?: readonly OtherReading[];
}

export type Timetable = readonly (Time | undefined)[];

/** A longer span has misread something, such as the hours 2000 for a year. */
const MOST_DAYS = 200;

/**
 * The times of some slots, which are read together: one may settle the clock, or the order of day and month, for all.
 * There are two timetables if nothing settles that order. `unread` are the names that may be times, and are not
 * understood. Such a one keeps its day, if that is clear.
 */
export function timetablesOf(names: readonly string[], { start, dates }: DateRules) {
  if (dates !== undefined && dates !== "dmy" && dates !== "mdy")
    throw invalid.option('expected "dmy" or "mdy".', { field: "dates" });
  const firstDay = start === undefined ? undefined : requireDay(start, "start");
  const written = names.map(whenOf);
  const whens = written.map((when, at) =>
    when === "unreadable" ? dayAlone(names[at]) : typeof when === "object" ? when : undefined,
  );
  const isOpen = !dates && datesIn(whens).some(isOpenDate);
  const orders = isOpen ? [false, true] : [dates === "mdy"];
  const readings = orders.map((isTurned) => new Sheet(whens, isTurned, firstDay).timetable());
  const countIn = (times: Timetable) => times.filter(Boolean).length;
  const timetables = readings.filter((times) => readings.every((other) => countIn(times) >= countIn(other)));

  // "Shift 1" is a mere label, unless others have hours. So is one "Rooms 1-2".
  const hasHours = whens.some((when) => when && when.hours.length > 0);
  const hasRanges = written.filter((when) => when === "range").length > 1;
  const mayBeTime = (when: (typeof written)[number]) =>
    when === "vague" ? hasHours : when === "range" ? hasHours || hasRanges : when !== undefined;
  const isRead = (at: number) => typeof written[at] === "object" && timetables[0][at] !== undefined;
  return { timetables, unread: names.filter((_, at) => mayBeTime(written[at]) && !isRead(at)) };
}

export function unclearDates(names: readonly string[], [first, second]: readonly Timetable[]) {
  const example = names.find((_, at) => first[at]?.start !== second[at]?.start) ?? "";
  return invalid.date(`in ${quote(example)}, either number could be the day, and no other date tells which.`, {}, [
    { options: { dates: "dmy" }, words: "Use --dates dmy if the day comes first," },
    { options: { dates: "mdy" }, words: "or --dates mdy if the month does." },
  ]);
}

const datesIn = (whens: readonly (When | undefined)[]) =>
  whens.flatMap((when) => [when?.date ?? [], when?.lastDay?.date ?? []].flat());

const isOpenDate = ({ isEitherWay, day, month }: WrittenDate) => isEitherWay === true && day !== month;

/** What the slots of a sheet settle for each other, with day and month in one order. */
class Sheet {
  private readonly surroundings: Surroundings;
  private readonly hasDates: boolean;
  private readonly hasYear: boolean;
  /** A date without a year lies in the twelve months from this day. */
  private readonly earliest: number;
  private readonly firstWeekday: number;
  /** Whether nothing says if February has 29 days. */
  private readonly isLeapOpen: boolean = false;

  constructor(
    private readonly whens: readonly (When | undefined)[],
    private readonly isTurned: boolean,
    private readonly firstDay?: number,
  ) {
    this.surroundings = surroundingsOf(whens.flatMap((when) => when ?? []));
    this.firstWeekday = firstDay === undefined ? startOfWeek(whens) : weekdayOf(firstDay);
    const dates = datesIn(whens);
    const known = firstDay ?? dates.flatMap((date) => (date.year && this.dayIn(date.year, date)) || [])[0];
    this.hasDates = dates.length > 0;
    this.hasYear = known !== undefined;
    this.earliest = known - 60;
    if (this.hasYear || !this.hasDates) return;

    // Without any year to go by, one stands in whose February has 29 days only if the sheet has the 29th.
    const start = startOfCircle(
      dates.flatMap((date) => this.dayIn(2000, date) ?? []),
      366,
    );
    const first = dates.find((date) => this.dayIn(2000, date) === start) ?? dates[0];
    const leapDay = Number(dayOf(2000, 2, 29));
    this.isLeapOpen = !dates.some((date) => this.dayIn(2000, date) === leapDay);
    this.earliest = this.dayIn(this.isLeapOpen ? 2001 : start > leapDay ? 1999 : 2000, first) ?? 0;
  }

  timetable(): Timetable {
    return this.whens.map((when) => when && this.timeOf(when));
  }

  private timeOf(when: When): Time | undefined {
    const day = this.firstDayOf(when);
    const lastDay = day !== undefined && when.lastDay ? this.dayFrom(day, when.lastDay, when) : day;
    if (day === undefined || lastDay === undefined || lastDay - day > MOST_DAYS) return undefined;
    const clock = this.clockOf(when);
    const isChosen = (date: WrittenDate) =>
      (this.hasYear && !date.year) || (isOpenDate(date) && date.day <= 12 && date.month <= 12);
    const isAmongDates = this.hasDates && clock === "calendar" && !when.date;
    const isInferred = isAmongDates || datesIn([when]).some(isChosen);
    const midnight = day * MINUTES_A_DAY;

    if (when.hours.length === 0) {
      const part = partOfDay(when.label);
      if (!when.lastDay) return { clock, start: midnight + (part < 0 ? 0 : 480 + 120 * part), isInferred };
      const end = (lastDay + 1) * MINUTES_A_DAY;
      return end > midnight ? { clock, start: midnight, end, isAllDay: true, isInferred } : undefined;
    }
    const hours = hoursOf(when, this.surroundings.is24);
    const start = midnight + hours.start;
    const end = lastDay * MINUTES_A_DAY + (hours.end ?? hours.start);
    if (end < start) return undefined;
    const others = otherHours(when, hours, this.surroundings).map((other) => ({
      guess: other.guess,
      start: midnight + other.start,
      end: other.end === undefined ? undefined : lastDay * MINUTES_A_DAY + other.end,
    }));
    if (clock === "year") for (const other of this.inLeapYear(start, end)) others.push(other);
    return { clock, start, end, isInferred: isInferred || hours.isInferred, ...(others.length > 0 && { others }) };
  }

  private clockOf({ date, weekday, week, label }: When): string {
    if (date) return this.hasYear ? "calendar" : "year";
    if (week !== undefined) return "weeks";
    if (weekday !== undefined) return this.firstDay === undefined ? "week" : "calendar";
    const unknown = label.split(" ").filter((word) => word !== "shift" && partOfDay(word) < 0);
    return `day ${unknown.join(" ")}`;
  }

  private firstDayOf({ date, weekday, week = 1 }: When): number | undefined {
    if (date) return this.dated(date, weekday);
    if (weekday === undefined) return 0;
    return (this.firstDay ?? 0) + 7 * (week - 1) + ((weekday - this.firstWeekday + 7) % 7);
  }

  /** The day on which something ends that `starts` on the day `first`. */
  private dayFrom(first: number, { date, weekday }: WrittenDay, starts: When): number | undefined {
    if (date) return starts.date && this.dated(date, weekday);
    const from = starts.weekday ?? (this.hasYear ? weekdayOf(first) : undefined);
    return from === undefined ? undefined : first + ((Number(weekday) - from + 7) % 7);
  }

  /** It is `undefined` for a date that does not exist, or does not fall on its weekday. */
  private dated(date: WrittenDate, weekday?: number): number | undefined {
    const { earliest } = this;
    const years = date.year ? [date.year] : [yearOf(earliest), yearOf(earliest) + 1];
    const day = years.map((year) => this.dayIn(year, date)).find((each) => date.year || Number(each) >= earliest);
    return this.hasYear && weekday !== undefined && weekdayOf(Number(day)) !== weekday ? undefined : day;
  }

  private dayIn(year: number, { month, day, isEitherWay }: WrittenDate): number | undefined {
    return isEitherWay && this.isTurned ? dayOf(year, day, month) : dayOf(year, month, day);
  }

  /** What runs past 28 February would end on the 29th, before any slot of March. */
  private inLeapYear(start: number, end: number) {
    const march = MINUTES_A_DAY * Number(dayOf(yearOf(Math.floor(end / MINUTES_A_DAY)), 3, 1));
    return this.isLeapOpen && start < march && end > march ? [{ guess: "leap-year" as const, start, end: march }] : [];
  }
}

/** A sheet that goes from Friday to Monday, or from Sunday to Saturday, starts its week there. Any other does on Monday. */
function startOfWeek(whens: readonly (When | undefined)[]): number {
  const listed = Array.from(new Set(whens.flatMap((when) => (when?.date ? [] : (when?.weekday ?? [])))));
  const days = listed.map((weekday) => (weekday - listed[0] + 7) % 7);
  const isInOrder = days.every((day, at) => at === 0 || day > days[at - 1]);
  return isInOrder && startOfCircle(days, 7) === 0 ? listed[0] : 0;
}
