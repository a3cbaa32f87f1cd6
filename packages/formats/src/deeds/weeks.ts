import { InputError } from "@efx-orient/model";
import { warning } from "@efx-orient/model/internal";
import { settledTimes, startOfCircle } from "@efx-orient/model/internal/team";
import type { DeedReading } from "./row.js";

const WEEKS_A_YEAR = 53;

/** The number in "3", "Week 3" or "2027-W03", which counts on through the years. It is NaN for any other label. */
export function weekNumberOf(label: string): number {
  const [, year = 0, week] = /^(?:(\d{4})[- ]?(?=w))?(?:week|wk|w|kw)?\s*(\d+)$/i.exec(label) ?? [];
  return 100 * Number(year) + Number(week);
}

/** By their numbers or dates, as the rows may have been sorted by something else. Other weeks stay as they come. */
export function inOrder<T>(weeks: Map<string, T>, reading: DeedReading): [string, T][] {
  const entries = Array.from(weeks);
  const labels = Array.from(weeks.keys());
  return (byNumber(labels.map(weekNumberOf)) ?? byDate(labels, reading))?.map((at) => entries[at]) ?? entries;
}

/** Weeks 51, 52 and 1 go round the year. Those of a plan of ours have no gap, and so start at 1. */
function byNumber(numbers: readonly number[]): number[] | undefined {
  if (numbers.some(Number.isNaN)) return undefined;
  const mayWrap =
    numbers.some((week) => week <= 8) &&
    numbers.some((week) => week >= 45) &&
    numbers.every((week) => week <= WEEKS_A_YEAR);
  const first = mayWrap ? startOfCircle(numbers, WEEKS_A_YEAR) : 0;
  const placeOf = (at: number) => numbers[at] + (numbers[at] < first ? WEEKS_A_YEAR : 0);
  return Array.from(numbers.keys()).sort((x, y) => placeOf(x) - placeOf(y));
}

function byDate(labels: readonly string[], { dates, notices }: DeedReading): number[] | undefined {
  try {
    const { order, warnings } = settledTimes(labels, { dates }, true);
    for (const each of warnings) notices.push(each);
    return order;
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== "unclear-date") throw error;
    const { message, offers } = error.diagnostic;
    notices.push(warning("unclear-date", `The weeks were taken in the order of the file, since ${message}`, offers));
    return undefined;
  }
}
