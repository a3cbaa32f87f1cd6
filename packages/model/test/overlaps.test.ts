import { settledTimes } from "@efx-orient/model/internal/team";
import { fc, forAll, scaled } from "@efx-orient/testing";
import { expect, test } from "vitest";

// Hours count from the midnight that starts Friday 5 March 2027.

const DAYS = [
  ["Fri", "Sat", "Sun"],
  ["5 March", "6 March", "7 March"],
];
const dial = (hour) => hour % 12 || 12;
const twelve = (hour) => `${dial(hour)}${hour % 24 < 12 ? "am" : "pm"}`;
const padded = (hour) => `${String(hour).padStart(2, "0")}:00`;
const worded = (hour) => ({ 0: "midnight", 12: "noon" })[hour % 24] ?? twelve(hour);

/** Each gives a day and hours, or nothing where nobody would write these hours so. */
const SPELLINGS = [
  (day, from, to) => `${day()} ${padded(from % 24)}-${padded(to % 24)}`,
  (day, from, to) => `${day()} ${twelve(from)}-${twelve(to)}`,
  (day, from, to) => `${day()} ${worded(from)} to ${worded(to)}`,
  (day, from, to) => `${day()} ${dial(from)}-${twelve(to)}`,
  (day, from, to) => isAwake(from, to) && `${day()} ${dial(from)}-${dial(to)}`,
  (day, from, to) => isAwake(from, to) && `${day()} ${dial(from)}:00-${dial(to)}:00`,
  (day, from, to) => from % 24 >= 18 && `${day()} ${to % 24 > 18 ? "evening" : "night"} ${dial(from)}-${dial(to)}`,
  (day, from, to) => from % 24 < 12 && to % 24 > 12 && `${day()} ${padded(dial(from))}-${padded(dial(to))}`,
  (day, from, to) => to % 24 === 12 && `${day()} ${twelve(from)}-12am`,
  (day, from, to) => isAwake(from, to) && `${day()} from ${twelve(from)}`,
];
const OF_SMALL_HOURS = [
  (day, from, to) => `${day(-1)} night ${twelve(from)}-${twelve(to)}`,
  (day, from, to) => `${day(-1)} night ${padded(from % 24)}-${padded(to % 24)}`,
  (day, from, to) => `${day(-1)} night ${dial(from)}-${dial(to)}`,
  (day, from, to) => `${day(-1)} ${worded(from)}-${worded(to)}`,
];
const isAwake = (from, to) => from % 24 >= 6 && (from % 24) + to - from <= 23;

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const slot = fc.record({ from: whole(14, 40), length: whole(1, 8), spelling: whole(0, 99) });

test("each overlap is right or named", async () => {
  const seen = { silent: 0, wrongButNamed: 0 };
  await forAll(fc.tuple(slot, slot, whole(0, 1), fc.boolean()), 20_000, ([first, second, style, countsBack]) => {
    const names = [first, second].map(({ from, length, spelling }) => {
      const day = (offset = 0) => DAYS[style][Math.floor(from / 24) + offset];
      // One writer counts all small hours to the same day.
      const isSmall = countsBack && from >= 24 && from < 29;
      const spellings = isSmall ? OF_SMALL_HOURS.slice(0, from + length > 31 ? 3 : 4) : SPELLINGS;
      return spellings[spelling % spellings.length](day, from, from + length);
    });
    if (names.includes(false) || names[0] === names[1]) return;
    // Nobody writes 7:00 for the evening on a sheet that has 17:00 or 07:00.
    const isDialWithMinutes = (name, at) =>
      [first, second][at].from % 24 > 12 && / (\d|1[0-2]):00-(\d|1[0-2]):/.test(name);
    if (names.some(isDialWithMinutes) && /(0\d|1[3-9]|2\d):/.test(names.join())) return;
    const { times, warnings } = settledTimes(names, { start: "2027-03-01" }, false);
    const [x, y] = times.map(({ start, end }) => [start, Math.max(end, start + 1)]);
    const isRight =
      (x[0] < y[1] && y[0] < x[1]) ===
      (first.from < second.from + second.length && second.from < first.from + first.length);
    const isNamed = warnings.some(({ message }) => names.every((name) => message.includes(name)));
    expect(isRight || isNamed, names.join(" | ")).toBe(true);
    seen.silent += +(warnings.length === 0);
    seen.wrongButNamed += +!isRight;
  });
  expect(seen.silent).toBeGreaterThan(scaled(5000));
  expect(seen.wrongButNamed).toBeGreaterThan(scaled(300));
});
