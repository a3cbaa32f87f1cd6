import type { Timetable } from "./timetable.js";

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
