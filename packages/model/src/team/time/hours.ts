import { MINUTES_A_DAY } from "./days.js";
import { type Half, halfIn } from "./parts-of-day.js";
import type { WrittenTime } from "./tokens.js";
import type { When } from "./when.js";

// Which half of the day an hour such as 5 is in.

export const HALF_DAY = MINUTES_A_DAY / 2;
/** In daytime, 7 is in the morning and 6 in the evening. */
const DAYTIME_STARTS = 7 * 60;
/** Hours that start earlier or last longer on a 24-hour clock are shown as they were understood. */
const EARLIEST_LIKELY = 5 * 60;
const LONGEST_LIKELY = 14 * 60;

/** In minutes from the midnight that starts the slot's day. Without a day of its own, the end is at most a day later. */
export interface Hours {
  readonly start: number;
  readonly end?: number;
  /** Whether a half of the day was chosen. */
  readonly isInferred: boolean;
}

export const shows24Hours = ({ hours }: When) => hours.some(({ clock }) => clock === "24-hour");

export const asWritten = ({ hour, minute = 0 }: WrittenTime) => 60 * hour + minute;
/** How long it is from one time until a clock of this period next shows the other. */
export const until = (from: number, to: number, period: number) => (((to - from) % period) + period) % period || period;

/** The likeliest reading. `is24` says that some slot of the sheet shows a 24-hour clock. */
export function hoursOf(when: When, is24: boolean): Hours {
  const { hours, label } = when;
  const [first, second] = hours;
  const hint = halfIn(label);
  const literal = literalHours(when);

  // Each time has am or pm, or is past 12, or all have the form HH:MM.
  if (hours.every(({ clock }) => clock) || hours.every(({ isPadded }) => isPadded))
    return { ...literal, isInferred: false };

  // On a 24-hour clock the other times stand as they are too, but "9-5" is a working day on any sheet.
  const isSpan = second !== undefined && !when.lastDay;
  const hasHalf = hours.some(({ clock }) => clock === "12-hour");
  const goesBack = isSpan && asWritten(second) < asWritten(first);
  if (shows24Hours(when) || (is24 && !hasHalf && !hint && !goesBack)) {
    const length = Number(literal.end) - literal.start;
    const endsLate = isSpan && !second.clock && length > LONGEST_LIKELY;
    const startsEarly = !first.clock && literal.start < (first.minute === undefined ? DAYTIME_STARTS : EARLIEST_LIKELY);
    return {
      ...literal,
      isInferred: endsLate || startsEarly || hours.every(({ clock, minute }) => !clock && minute === undefined),
    };
  }

  return { ...(isSpan ? spanOnDial(first, second, hint) : timesOnDial(hours, hint)), isInferred: true };
}

export function literalHours({ hours: [first, second], lastDay }: When) {
  const start = asWritten(first);
  if (!second || lastDay) return { start, end: second && asWritten(second) };
  return { start, end: start + until(start, asWritten(second), MINUTES_A_DAY) };
}

type Hint = Half | undefined;

/** A time whose half of the day nothing else settles. */
function inDaytime(time: WrittenTime, hint: Hint): number {
  if (time.clock) return asWritten(time);
  const onDial = asWritten(time) % HALF_DAY;
  const isLater = hint ? hint === "evening" : onDial < DAYTIME_STARTS;
  return onDial + (isLater ? HALF_DAY : 0);
}

function timesOnDial([first, second]: readonly WrittenTime[], hint: Hint) {
  return { start: inDaytime(first, hint), end: second && inDaytime(second, undefined) };
}

/** The halves that are not written are those that make the span shortest, and keep it in daytime. */
function spanOnDial(first: WrittenTime, second: WrittenTime, hint: Hint) {
  // "8:00-8:00" goes round the clock, and "8-8" round the dial.
  const isWholeDay =
    !first.clock && !second.clock && second.minute !== undefined && asWritten(first) === asWritten(second);
  const length = isWholeDay ? MINUTES_A_DAY : until(asWritten(first), asWritten(second), HALF_DAY);
  if (second.clock) {
    const start = (asWritten(second) - length + MINUTES_A_DAY) % MINUTES_A_DAY;
    return { start, end: start + length };
  }
  const usual = inDaytime(first, hint);
  // "6-2" is an early shift.
  const isEarly = !first.clock && !hint && usual >= HALF_DAY + 60 && usual + length >= MINUTES_A_DAY;
  const start = isEarly ? usual - HALF_DAY : usual;
  return { start, end: start + length };
}
