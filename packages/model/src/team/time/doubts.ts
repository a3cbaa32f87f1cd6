import { byKey } from "../../graphs/groups.js";
import { MINUTES_A_DAY, weekdayOf } from "./days.js";
import type { Guess } from "./other-hours.js";
import { mayShareHours } from "./parts-of-day.js";
import type { Time } from "./timetable.js";
import type { When } from "./when.js";

// The one rule for warnings: two slots are in doubt when another reading would change whether they overlap.

export interface TimedSlot {
  readonly name: string;
  readonly when: When;
  readonly time: Time;
}

export interface Doubt {
  /** "day" is that slots without a day share one, "hours" that a day without hours overlaps nothing, and "clock" the same of two kinds of day. */
  readonly guess: Guess | "day" | "hours" | "clock";
  /** The slot about which it was made. */
  readonly slot: TimedSlot;
  readonly other: TimedSlot;
  /** Whether they were taken to overlap. */
  readonly overlap: boolean;
}

type Span = Pick<Time, "start" | "end">;

/** An instant lasts a minute, and what has no hours overlaps nothing. */
const meet = (x: Span, y: Span) =>
  x.end !== undefined &&
  y.end !== undefined &&
  x.start < Math.max(y.end, y.start + 1) &&
  y.start < Math.max(x.end, x.start + 1);

const midnightOf = ({ start }: Span) => Math.floor(start / MINUTES_A_DAY) * MINUTES_A_DAY;
const wholeDayOf = (time: Span) => ({ start: midnightOf(time), end: midnightOf(time) + MINUTES_A_DAY });

/** Each slot has at most one doubt of each kind, so the list stays about as long as the slots. */
export function doubtsAmong(slots: readonly TimedSlot[], mainClock?: string): Doubt[] {
  const doubts = new Map<string, Doubt>();
  const keyOf = ({ guess, overlap }: Doubt, { name }: TimedSlot) => `${guess} ${overlap} ${name}`;
  const note = (doubt?: Doubt) => {
    const isMirrored = doubt && doubts.get(keyOf(doubt, doubt.other))?.other === doubt.slot;
    if (doubt && !isMirrored && !doubts.has(keyOf(doubt, doubt.slot))) doubts.set(keyOf(doubt, doubt.slot), doubt);
  };
  for (const onOneClock of byKey(slots, ({ time }) => time.clock).values()) {
    let near: Reach[] = [];
    for (const next of onOneClock.map(reachOf).sort((x, y) => x.start - y.start)) {
      near = near.filter(({ end }) => end >= next.start);
      for (const { slot } of near) {
        const found = [doubtAbout(next.slot, slot), doubtAbout(slot, next.slot)].filter((doubt) => doubt !== undefined);
        note(found.find(({ guess }) => guess === "half") ?? found[0] ?? doubtAboutBoth(slot, next.slot));
      }
      near.push(next);
    }
  }
  const timed = slots.filter(({ time }) => time.end !== undefined);
  for (const slot of timed.filter(({ time }) => time.clock !== mainClock)) {
    const isElsewhere = (each: TimedSlot) =>
      each.time.clock !== slot.time.clock || (mayNameOtherDays(slot, each) && !meet(slot.time, each.time));
    const other = timed.find((each) => isElsewhere(each) && mayMeetOnSomeDay(slot, each));
    note(other && { guess: other.time.clock === slot.time.clock ? "day" : "clock", slot, other, overlap: false });
  }
  return Array.from(doubts.values());
}

/** Only a word that we do not know could name a day, as in "Christmas Eve" and "Christmas Day". */
const mayNameOtherDays = (slot: TimedSlot, other: TimedSlot) =>
  /^day ./.test(slot.time.clock) && slot.when.label !== other.when.label;

/** From a slot's earliest start to its latest end, under any reading. */
interface Reach {
  readonly slot: TimedSlot;
  readonly start: number;
  readonly end: number;
}

function reachOf(slot: TimedSlot): Reach {
  const { time } = slot;
  const spans = [time.end === undefined ? wholeDayOf(time) : (time as Span)].concat(time.others ?? []);
  const start = spans.reduce((least, span) => Math.min(least, span.start), time.start);
  return { slot, start, end: spans.reduce((most, { end = start }) => Math.max(most, end), start) };
}

/** Whether another reading of `slot` changes the answer, while `other` stays as it was taken. */
function doubtAbout(slot: TimedSlot, other: TimedSlot): Doubt | undefined {
  const overlap = meet(slot.time, other.time);
  const found = (guess: Doubt["guess"]) => ({ guess, slot, other, overlap });
  if (slot.time.end === undefined) {
    const against =
      other.time.end === undefined && mayShareHours(slot.when.label, other.when.label)
        ? wholeDayOf(other.time)
        : other.time;
    return meet(wholeDayOf(slot.time), against) ? found("hours") : undefined;
  }
  if (overlap && mayNameOtherDays(slot, other)) return found("day");

  // Whoever counts the small hours of one slot to the day before does so for the other too.
  const othersNight = other.time.others?.find(({ guess }) => guess === "night");
  const changing = slot.time.others?.find(
    (reading) => meet(reading, (reading.guess === "night" && othersNight) || other.time) !== overlap,
  );
  return changing && found(changing.guess);
}

/** Two slots that are apart may both have been meant otherwise, and then meet. */
function doubtAboutBoth(slot: TimedSlot, other: TimedSlot): Doubt | undefined {
  if (meet(slot.time, other.time)) return undefined;
  const meeting = slot.time.others?.find((reading) => other.time.others?.some((each) => meet(reading, each)));
  return meeting && { guess: meeting.guess, slot, other, overlap: false };
}

/** For slots on different clocks, whose days could be any that their weekdays allow. */
function mayMeetOnSomeDay(first: TimedSlot, second: TimedSlot): boolean {
  const [x, y] = [first, second].map(({ time, when }) => {
    const weekday = time.clock === "calendar" ? weekdayOf(midnightOf(time) / MINUTES_A_DAY) : when.weekday;
    const spans = [time as Span].concat(time.others ?? []);
    return { weekday, spans: spans.map((span) => shifted(span, -midnightOf(time))) };
  });
  const daysApart = Array.from({ length: 13 }, (_, at) => at - 6).filter(
    (days) => x.weekday === undefined || y.weekday === undefined || (x.weekday + days - y.weekday) % 7 === 0,
  );
  return daysApart.some((days) =>
    x.spans.some((one) => y.spans.some((two) => meet(one, shifted(two, days * MINUTES_A_DAY)))),
  );
}

const shifted = ({ start, end }: Span, by: number) => ({ start: start + by, end: end === undefined ? end : end + by });
