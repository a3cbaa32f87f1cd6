import { invalid, quote } from "../../messages/errors.js";

// Days count from 1970, and know no time zone.

export const MINUTES_A_DAY = 1440;
export const MINUTES_A_WEEK = 7 * MINUTES_A_DAY;
const DAY_MS = 86_400_000;

/** The days since 1970, or `undefined` for a day that does not exist. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

export const weekdayOf = (day: number) => (((day + 3) % 7) + 7) % 7;
export const yearOf = (day: number) => new Date(day * DAY_MS).getUTCFullYear();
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
