import { type Diagnostic, warning } from "../../messages/diagnostic.js";
import { quote } from "../../messages/errors.js";
import { listed } from "../../messages/wording.js";
import { isoDateOf, MINUTES_A_DAY, weekdayOf } from "./days.js";
import type { Time, Timetable } from "./timetable.js";
import { whenOf } from "./when.js";

/** How the name of a slot was understood. */
export interface SlotReading {
  readonly slot: string;
  /** Its time in full, on a 24-hour clock, such as "Sat 6 Mar 2027 13:00-17:00". Absent for a label. */
  readonly reading?: string;
  /** Whether the reading has something that the name leaves open, such as the half of the day or the year. */
  readonly isInferred: boolean;
  /** Set when it may be a time, and its overlaps with some other slots were not checked. A warning then names it. */
  readonly isUnchecked: boolean;
}

const WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** Of clocks that cannot be compared, the slots on the first of these are taken to be the rule. */
const CLOCKS = ["calendar", "year", "week", "weeks"];
const MOST_NAMED = 30;
const SPELLING = '"2027-03-06 10:00-12:30" or "Sat 10:00-12:30"';

/** The most definite clock that a slot with hours has, unless none of them names a day. */
export function mainClockOf(times: Timetable): string | undefined {
  return CLOCKS.find((clock) => times.some((time) => time?.end !== undefined && time.clock === clock));
}

/** Each slot as it was understood, and a warning for all that could not be checked or is in doubt. */
export function readingsOf(names: readonly string[], times: Timetable, unread: readonly string[]) {
  const clocks = new Set(times.flatMap((time) => (time?.end === undefined ? [] : time.clock)));
  const main = mainClockOf(times);
  const apart = names.filter((_, at) => clocks.size > 1 && times[at]?.end !== undefined && times[at].clock !== main);
  const hourless = withoutHours(names, times);
  const unchecked = new Set(unread.concat(apart, hourless));
  const readings = names.map((slot, at): SlotReading => {
    const time = times[at];
    const isInferred = time?.isInferred ?? false;
    return { slot, ...(time && { reading: inFull(slot, time) }), isInferred, isUnchecked: unchecked.has(slot) };
  });

  const warnings: Diagnostic[] = [];
  const warn = (
    code: "unread-time" | "unchecked-time" | "doubtful-time",
    slots: readonly string[],
    words: (list: string) => string,
  ) => {
    if (slots.length > 0) warnings.push(warning(code, words(listed(slots, quoteWhole, MOST_NAMED)), [], { slots }));
  };
  const inDoubt = (doubt: Time["doubt"]) => readings.filter((_, at) => times[at]?.doubt === doubt);
  const them = (slots: readonly unknown[]) => (slots.length > 1 ? "them" : "it");
  warn(
    "unread-time",
    unread,
    (list) =>
      `Could not read ${list} as one time, so overlaps with ${them(unread)} were not checked. Write a time like ${SPELLING}, with a row for each day. A date must exist, and fall on its weekday.`,
  );
  warn(
    "unchecked-time",
    apart,
    (list) =>
      `The hours of ${list} cannot be compared with those of all the other slots, so such overlaps were not checked. Give every slot a date, or every slot a weekday in English, like ${SPELLING}.`,
  );
  warn(
    "unchecked-time",
    hourless,
    (list) =>
      `No hours were read in ${list}, so overlaps with other slots were not checked. To have them checked, write a time like ${SPELLING}.`,
  );
  const halves = inDoubt("half");
  warn(
    "doubtful-time",
    halves.map(({ slot }) => slot),
    () =>
      `Read ${listed(halves, ({ slot, reading }) => `${quoteWhole(slot)} as ${reading}`, MOST_NAMED)}. If something else is meant, write the hours like "13:00-17:00" or "1pm-5pm".`,
  );
  warn(
    "doubtful-time",
    inDoubt("leap-year").map(({ slot }) => slot),
    (list) =>
      `No date has a year, so 1 March was taken to follow 28 February for ${list}. In a leap year, write the year too.`,
  );
  return { readings, warnings };
}

/** The days without hours that may hide an overlap: another slot of that day has hours, or is the same in another spelling. */
function withoutHours(names: readonly string[], times: Timetable): string[] {
  const dayOf = (minutes: number) => Math.floor(minutes / MINUTES_A_DAY);
  const busyDays = new Set<string>();
  for (const time of times) {
    if (time?.end === undefined) continue;
    for (let day = dayOf(time.start); day <= dayOf(Math.max(time.end - 1, time.start)); day++)
      busyDays.add(`${time.clock} ${day}`);
  }
  const days = names.flatMap((name, at) => {
    const time = times[at];
    const when = time && time.end === undefined ? whenOf(name) : undefined;
    if (!time || typeof when !== "object") return [];
    return { name, when, day: `${time.clock} ${dayOf(time.start)}` };
  });
  const spellings = new Map<string, Set<string>>();
  for (const { name, when, day } of days)
    spellings.set(day + when.label, (spellings.get(day + when.label) ?? new Set<string>()).add(name));
  const mayOverlap = ({ when, day }: (typeof days)[number]) =>
    busyDays.has(day) || Number(spellings.get(day + when.label)?.size) > 1 || (when.isAmbiguous && busyDays.size > 0);
  return days.filter(mayOverlap).map(({ name }) => name);
}

/** What is wrong with a slot often stands at its end. */
const quoteWhole = (slot: string) => (slot.length <= 120 ? JSON.stringify(slot) : quote(slot));

function inFull(slot: string, { clock, start, end, isAllDay }: Time): string {
  const when = whenOf(slot);
  const { weekday = 0, week = 0 } = typeof when === "object" ? when : {};
  const firstDay = Math.floor(start / MINUTES_A_DAY);
  const dayAt = (minutes: number) => {
    const day = Math.floor(minutes / MINUTES_A_DAY);
    const [year, month, date] = isoDateOf(day).split("-").map(Number);
    if (clock === "calendar") return `${WEEKDAYS[weekdayOf(day)]} ${date} ${MONTHS[month - 1]} ${year}`;
    if (clock === "year") return `${date} ${MONTHS[month - 1]}`;
    return clock.startsWith("week") ? WEEKDAYS[(weekday + day - firstDay) % 7] : "";
  };
  const clockAt = (minutes: number) => new Date(60_000 * minutes).toISOString().slice(11, 16);
  const day = `${clock === "weeks" ? `Week ${week} ` : ""}${dayAt(start)}`;
  if (end === undefined) return day;
  if (isAllDay) return `${day} to ${dayAt(end - 1)}`;

  const from = `${day} ${clockAt(start)}`.trim();
  const midnight = (firstDay + 1) * MINUTES_A_DAY;
  if (end === start) return from;
  if (end <= midnight) return `${from}-${end === midnight ? "24:00" : clockAt(end)}`;
  return `${from} to ${dayAt(end) || "the next day"} ${clockAt(end)}`;
}
