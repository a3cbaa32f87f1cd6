import { byKey } from "../../graphs/groups.js";
import { type Diagnostic, warning } from "../../messages/diagnostic.js";
import { quote } from "../../messages/errors.js";
import { counted, listed } from "../../messages/wording.js";
import { isoDateOf, MINUTES_A_DAY, weekdayOf } from "./days.js";
import { type Doubt, doubtsAmong, type TimedSlot } from "./doubts.js";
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
const MOST_PAIRS = 5;
const SPELLING = '"2027-03-06 10:00-12:30" or "Sat 10:00-12:30"';

/** The most definite clock that a slot with hours has, unless none of them names a day. */
export function mainClockOf(times: Timetable): string | undefined {
  return CLOCKS.find((clock) => times.some((time) => time?.end !== undefined && time.clock === clock));
}

/** What was guessed about a slot, and how to say it plainly. */
const GUESSES: Record<Doubt["guess"], readonly [taken: (reading: string) => string, remedy: string]> = {
  half: [(reading) => `was read as ${reading}`, 'Write hours like "13:00-17:00" or "1pm-5pm".'],
  night: [
    (reading) => `was read as ${reading}, early on that day`,
    'Small hours belong to the day that they fall on: write those after Friday evening like "Sat morning 01:00-05:00".',
  ],
  end: [() => "has no end, and was taken for an instant", 'Give it an end, like "10:00-12:30".'],
  label: [(reading) => `was read as ${reading}, though its numbers may be no hours`, 'Write hours like "09:00-10:00".'],
  "leap-year": [() => "was taken to run into 1 March, as no date has a year", "In a leap year, write the year too."],
  day: [
    () => "names no day that we know, and was put on the same day",
    `Give each a date or a weekday, like ${SPELLING}.`,
  ],
  hours: [() => "has no hours", `To have its overlaps checked, write a time like ${SPELLING}.`],
  clock: [
    () => "has a day that cannot be compared with the other's",
    `Give every slot a date, or every slot a weekday in English, like ${SPELLING}.`,
  ],
};

/** Each slot as it was understood, a warning for those that were not, and one for each kind of guess that decides an overlap. */
export function readingsOf(names: readonly string[], times: Timetable, unread: readonly string[]) {
  const slots = names.flatMap((name, at): TimedSlot | [] => {
    const [when, time] = [whenOf(name), times[at]];
    return time && typeof when === "object" ? { name, when, time } : [];
  });
  const doubts = doubtsAmong(slots, mainClockOf(times));
  const isUnchecked = ({ guess }: Doubt) => guess === "hours" || guess === "clock";
  const unchecked = new Set(unread.concat(doubts.filter(isUnchecked).map(({ slot }) => slot.name)));
  const understood = new Map(slots.map(({ name, time }) => [name, time]));
  const readings = names.map((slot): SlotReading => {
    const time = understood.get(slot);
    const isInferred = time?.isInferred ?? false;
    return { slot, ...(time && { reading: inFull(slot, time) }), isInferred, isUnchecked: unchecked.has(slot) };
  });

  const warnings = Array.from(
    byKey(doubts, ({ guess }) => guess),
    ([guess, some]) => {
      const more =
        some.length > MOST_PAIRS ? `The same goes for ${counted(some.length - MOST_PAIRS, "more pair")}.` : [];
      const message = some.slice(0, MOST_PAIRS).map(sentenceOn).concat(more, GUESSES[guess][1]).join(" ");
      const pairs = some.map(({ slot, other, overlap }) => ({ slots: [slot.name, other.name], overlap }));
      const data = { slots: some.map(({ slot }) => slot.name), pairs };
      return warning(isUnchecked(some[0]) ? "unchecked-time" : "doubtful-time", message, [], data);
    },
  );
  return { readings, doubts, warnings: unreadWarnings(unread).concat(warnings) };
}

export function sentenceOn({ guess, slot, other, overlap }: Doubt): string {
  const [first, second] = [quoteWhole(slot.name), quoteWhole(other.name)];
  const why = GUESSES[guess][0](inFull(slot.name, slot.time));
  const isOtherInDoubt = guess === "half" && other.time.others?.some((each) => each.guess === "half");
  const its = isOtherInDoubt ? `, read as ${inFull(other.name, other.time)}` : "";
  return `${first} ${why}, so it was taken ${overlap ? "" : "not "}to overlap ${second}${its}.`;
}

function unreadWarnings(slots: readonly string[]): Diagnostic[] {
  const message = `Could not read ${listed(slots, quoteWhole, MOST_NAMED)} as ${slots.length > 1 ? "one time each" : "one time"}, so overlaps with ${slots.length > 1 ? "them" : "it"} were not checked. Write a time like ${SPELLING}, with a row for each day. A date must exist, and fall on its weekday.`;
  return slots.length > 0 ? [warning("unread-time", message, [], { slots })] : [];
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
