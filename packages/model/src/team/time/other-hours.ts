import { MINUTES_A_DAY } from "./days.js";
import { asWritten, HALF_DAY, type Hours, hoursOf, literalHours, shows24Hours, until } from "./hours.js";
import { halfIn, namesNight } from "./parts-of-day.js";
import type { WrittenTime } from "./tokens.js";
import type { When } from "./when.js";

// What the writer of a slot may have meant, beside its likeliest reading.

/** What the likeliest reading takes for granted. */
export type Guess = "half" | "night" | "end" | "label" | "leap-year";

/** One without an end has no hours at all. */
export interface OtherReading {
  readonly guess: Guess;
  readonly start: number;
  readonly end?: number;
}

type Span = Pick<Hours, "start" | "end">;

const HOUR = 60;
/** Unless something hints at the night, nobody means hours outside these by a bare number. */
const WAKING = { from: 5 * HOUR, to: 23 * HOUR };
/** Small hours start before the waking ones, and end by this. */
const SMALL_HOURS_END = 7 * HOUR;
/** A start without an end may last until midnight, and at least this long. */
const SHORTEST_OPEN = 4 * HOUR;

/** What the slots of a sheet show together. */
export interface Surroundings {
  /** As for `hoursOf`. */
  readonly is24: boolean;
  /** The times of day at which slots were taken to start, and to end. */
  readonly starts: ReadonlySet<number>;
  readonly ends: ReadonlySet<number>;
}

export function surroundingsOf(whens: readonly When[]): Surroundings {
  const is24 = whens.some(shows24Hours);
  const spans = whens.filter(({ hours }) => hours.length > 1).map((when) => hoursOf(when, is24));
  return {
    is24,
    starts: new Set(spans.map(({ start }) => start)),
    ends: new Set(spans.map(({ end }) => Number(end) % MINUTES_A_DAY)),
  };
}

/** In minutes from the midnight that starts the slot's day, as `taken` is. */
export function otherHours(when: When, taken: Span, surroundings: Surroundings): OtherReading[] {
  const halves = otherHalves(when, taken, surroundings);
  const nights = [taken]
    .concat(halves)
    .filter((span) => mayFollowItsDay(when, span))
    .map(({ start, end }) => ({ start: start + MINUTES_A_DAY, end: end && end + MINUTES_A_DAY }));
  const readings = (guess: Guess, spans: readonly Span[]) =>
    spans.map(({ start, end }): OtherReading => ({ guess, start, end: end ?? runningOn(start) }));
  return readings("half", halves).concat(
    readings("night", nights),
    readings("end", taken.end === undefined ? [taken] : []),
    when.isAmbiguous ? { guess: "label", start: 0 } : [],
  );
}

const runningOn = (start: number) => Math.max(start + SHORTEST_OPEN, start - (start % MINUTES_A_DAY) + MINUTES_A_DAY);

/** The same hours with some times in the other half of the day. */
function otherHalves(when: When, taken: Span, { is24, starts, ends }: Surroundings): Span[] {
  const { hours, label, lastDay } = when;
  const [first, second] = hours;
  const [half, literal] = [halfIn(label), literalHours(when)];
  const lengthOf = ({ start, end = start }: Span) => (lastDay ? 0 : end - start);
  const isSame = (x: Span, y: Span) => x.start === y.start && x.end === y.end;
  const fitsLabel = ({ start }: Span) =>
    namesNight(label) ? start >= 17 * HOUR || start < WAKING.from : !half || start < HALF_DAY === (half === "morning");
  const isOdd = lengthOf(taken) > HALF_DAY || !fitsLabel(taken);

  // A sheet with a 24-hour clock could mean "9:00-5:00" as it stands, and does mean "9:00-11:00" so.
  const standsOnSheet =
    is24 && !half && hours.every(({ clock, minute }) => clock !== "12-hour" && minute !== undefined);
  const hasOpenMinutes = hours.some(({ clock, minute }) => !clock && minute !== undefined);
  const asItStands = is24 && !half && hasOpenMinutes && !isSame(literal, taken) ? [literal] : [];
  if (standsOnSheet && !isOdd && isSame(literal, taken) && taken.start >= SMALL_HOURS_END) return [];

  const isPastTwelve = ({ hour, clock }: WrittenTime) => clock === "24-hour" && (hour > 12 || hour === 0);
  const mayTurn = (time: WrittenTime) => {
    if (time.clock === "12-hour") return time.hour % 12 === 0 && !time.isWord;
    if (isPastTwelve(time) || (time === first && second && isPastTwelve(second))) return false;
    const isExact = time.clock === "24-hour" || hours.every(({ isPadded }) => isPadded);
    return !isExact || (isOdd && !hours.some(isPastTwelve));
  };
  const minutesOf = (time: WrittenTime) =>
    mayTurn(time) ? [asWritten(time) % HALF_DAY, (asWritten(time) % HALF_DAY) + HALF_DAY] : [asWritten(time)];
  const spans = minutesOf(first).flatMap((start): Span[] =>
    second
      ? minutesOf(second).map((end) => ({ start, end: lastDay ? end : start + until(start, end, MINUTES_A_DAY) }))
      : [{ start }],
  );
  const isAwake = ({ start, end = start }: Span) => start >= WAKING.from && end <= WAKING.to;
  // Beside "6-2" and "2-10", "10-6" may well be the night shift.
  const fillsGap = ({ start, end }: Span) => ends.has(start) && starts.has(Number(end) % MINUTES_A_DAY);
  // After "9-5", "5-1" is no less likely than an early shift.
  const takesOver = ({ start }: Span) => taken.start < SMALL_HOURS_END && ends.has(start);
  const mayBeAtNight = isOdd || half || !isAwake(taken);
  const isLikely = (span: Span) =>
    lengthOf(span) <= HALF_DAY &&
    fitsLabel(span) &&
    (mayBeAtNight || isAwake(span) || fillsGap(span) || takesOver(span));
  return spans.filter((span) => !isSame(span, taken) && isLikely(span)).concat(asItStands);
}

/** Whether these may be the small hours at the end of the day that the slot names. A date with a 24-hour clock means itself. */
function mayFollowItsDay({ date, weekday, lastDay, hours, label }: When, { start, end = start }: Span): boolean {
  if (lastDay || start >= WAKING.from) return false;
  if (namesNight(label)) return true;
  const isExact = date !== undefined && hours.every(({ clock }) => clock === "24-hour");
  const saysMorning = halfIn(label) === "morning" && (date ?? weekday) !== undefined;
  return end <= SMALL_HOURS_END && !isExact && !saysMorning;
}
