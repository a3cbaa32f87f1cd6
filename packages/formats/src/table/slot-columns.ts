import { byKey } from "@efx-orient/model/internal";
import { type When, whenOf } from "@efx-orient/model/internal/team";
import type { ReadOptions } from "../options.js";
import { isCannot, looksNumeric } from "../text/words.js";
import { type Head, SKIPPED } from "./header.js";
import { keyOf, namedColumn } from "./headings.js";
import { type SlotColumns, slotIn } from "./slot-reader.js";
import { proposes, type Role } from "./vocabulary.js";

// Which columns say when a row's chore happens.

/** An earlier time of day under the heading "time" is how long a chore takes. */
const EARLIEST_START = 6;
const ROWS_TO_TRY = 20;

const NONE = { period: -1, day: -1, label: -1, start: -1, lastDay: -1, end: -1 };

/** A column's first cells that are not blank. */
const cellsOf = (head: Head, column: number) =>
  head.times.flatMap((row) => (isCannot(row[column] ?? "") ? [] : row[column])).slice(0, ROWS_TO_TRY);

function holdsOnly(head: Head, column: number, test: (when: When) => boolean): boolean {
  const passes = (when: ReturnType<typeof whenOf>) => typeof when === "object" && when.label === "" && test(when);
  const cells = cellsOf(head, column);
  return cells.length > 0 && cells.every((cell) => passes(whenOf(cell)));
}

export const holdsDays = (head: Head, column: number) => holdsOnly(head, column, (when) => when.hours.length === 0);

const namesDay = ({ date, weekday }: When) => date !== undefined || weekday !== undefined;
const isTimeOfDay = ({ hours }: When) => hours.length > 1 || hours[0]?.hour >= EARLIEST_START;

/**
 * The columns of clock times, unless the table has no other costs: "1:30" may be how long someone takes.
 * `taken` have other roles.
 */
export function clockColumns(head: Head, taken: readonly number[]): number[] {
  const free = Array.from(head.headings.keys()).filter(
    (column) => !taken.includes(column) && head.headings[column] !== SKIPPED,
  );
  const isDecimal = (cell: string) => /^\d+\.\d+$/.test(cell);
  const clocks = free.filter(
    (column) => !cellsOf(head, column).some(isDecimal) && holdsOnly(head, column, (when) => !namesDay(when)),
  );
  const hasOtherCosts = free.some((column) => !clocks.includes(column) && head.values(column).some(looksNumeric));
  return hasOtherCosts ? clocks : [];
}

/**
 * The column `slot`, which may be -1, with the date and the hours that stand beside it. Their cells must read as times.
 * Without hours a date is a slot only if `takesDates`, and a column "day" never is: a day holds many chores.
 */
export function slotColumns(
  head: Head,
  slot: number,
  taken: readonly number[],
  reading: ReadOptions,
  takesDates: boolean,
): SlotColumns {
  const parts = timeColumns(head, slot, taken, reading, takesDates);
  const spoken = (reading.keep ?? []).concat(Object.values(reading.columns ?? {})).map(keyOf);
  const isFree = (column: number) =>
    !taken.includes(column) && !parts.columns.includes(column) && !spoken.includes(keyOf(head.headings[column]));
  const period = head.headings.findIndex((_, column) => isFree(column) && tellsApart(head, column, parts));
  return period < 0 ? parts : withColumns(head, { ...parts, period });
}

/** Whether this is a column of weeks, months or days, in which slots differ that would otherwise be on one day. */
function tellsApart(head: Head, column: number, parts: SlotColumns): boolean {
  const key = keyOf(head.headings[column]);
  const isOfTime = proposes(key, "period") || (proposes(key, "day", "date") && holdsDays(head, column));
  if (parts.columns.length === 0 || !isOfTime) return false;
  const dayIn = (row: readonly string[]) => {
    const name = slotIn(parts, (each) => row[each] ?? "");
    const when = whenOf(name);
    if (typeof when !== "object") return row[parts.day] || name;
    return when.date?.year ? "" : JSON.stringify([when.week, when.date, when.weekday]);
  };
  const rows = head.times.filter((row) => row[column] && row[parts.columns[0]] && dayIn(row));
  return Array.from(byKey(rows, dayIn).values()).some((same) => same.some((row) => row[column] !== same[0][column]));
}

function timeColumns(
  head: Head,
  slot: number,
  taken: readonly number[],
  reading: ReadOptions,
  takesDates: boolean,
): SlotColumns {
  const { columns: named = {}, keep = [] } = reading;
  const given = keep.concat(Object.values(named));
  const spoken = given.map(keyOf);
  const find = (role: Role, name?: string) =>
    name === undefined
      ? head.headings.findIndex((heading) => proposes(keyOf(heading), role) && !spoken.includes(keyOf(heading)))
      : namedColumn(head.headings, name);
  const free = (column: number) => (taken.includes(column) ? -1 : column);
  const firstOf = (...columns: number[]) => columns.find((column) => column >= 0) ?? -1;
  const of = (roles: Partial<typeof NONE>) => withColumns(head, { ...NONE, ...roles });
  const fits = (some: SlotColumns, test: (when: When) => boolean = () => true, part = 1 / 2) => {
    const names = head.times.slice(0, ROWS_TO_TRY).map((row) => slotIn(some, (column) => row[column] ?? ""));
    const whens = names.filter(Boolean).map(whenOf);
    return whens.filter((when) => typeof when === "object" && test(when)).length > part * whens.length;
  };

  // A start and an end, by their headings, or else by their cells if a date stands beside them.
  const [date, lastDay] = [firstOf(find("date"), free(find("firstDate"))), free(find("lastDate"))];
  const spokenFor = given.map((name) => namedColumn(head.headings, name));
  const clocks = clockColumns(head, taken.concat(slot, spokenFor));
  const unheaded =
    clocks.length > 1 ? head.headings.findIndex((_, column) => column !== slot && holdsDays(head, column)) : -1;
  const day = firstOf(date, find("day"), unheaded);
  const byHeading = { start: free(find("start", named.start)), end: free(find("end", named.end)) };
  const { start, end } = day >= 0 || slot >= 0 ? withClocks(head, byHeading, clocks) : byHeading;
  const ranged = of({ day, label: slot, start, lastDay, end });
  const isSpan = (when: When) => when.hours.length > 0 || (takesDates && when.lastDay !== undefined);
  if ((start >= 0 || lastDay >= 0) && (named.start !== undefined || fits(ranged, isSpan))) return ranged;
  // Hours that cannot be read must still be named, and be nobody's costs.
  const hasDigits = (column: number) => column >= 0 && cellsOf(head, column).some((cell) => /^\d/.test(cell));
  if (day >= 0 && (clocks.includes(start) || (hasDigits(start) && hasDigits(end)))) return ranged;

  const time = free(find("time"));
  const timed = of({ day: firstOf(date, find("day")), label: slot, start: time });
  if (time >= 0 && fits(timed, (when) => isTimeOfDay(when) && (when.hours.length > 1 || timed.columns.length > 1)))
    return timed;

  // Beside "All day" and "TBD", one range of hours shows what the column is.
  if (time >= 0 && fits(timed, ({ hours }) => hours.length > 1, 0)) return timed;

  const dated = of({ day: free(date), label: slot < 0 ? free(find("shift")) : slot });
  const mayBeDated =
    takesDates && free(date) >= 0 && named.slot === undefined && !(slot >= 0 && fits(of({ label: slot })));
  return mayBeDated && fits(dated) ? dated : of({ label: slot });
}

/** Fills in a start or an end that no heading names, from the columns of clock times. */
function withClocks(head: Head, named: { start: number; end: number }, clocks: readonly number[]) {
  const others = clocks.filter(
    (column) => column !== named.start && column !== named.end && !proposes(keyOf(head.headings[column]), "length"),
  );
  const isAlone = others.length === 1 && named.end < 0;
  const mayStart = (column: number) =>
    !isAlone || cellsOf(head, column).some((cell) => isTimeOfDay(whenOf(cell) as When));
  const start = named.start >= 0 ? named.start : (others.find(mayStart) ?? -1);
  const end = named.end >= 0 ? named.end : start < 0 ? -1 : (others.find((column) => column > start) ?? -1);
  return { start, end };
}

function withColumns(head: Head, roles: typeof NONE): SlotColumns {
  const { period, day, label, start, lastDay, end } = roles;
  const times = end < 0 ? [] : cellsOf(head, start).concat(cellsOf(head, end));
  const hasStamps = head.table.sheet !== undefined && times.some((cell) => /^\d{4}-\d\d-\d\d \d\d:\d\d/.test(cell));
  const is24 = times.some((cell) => /^(0\d?|1[3-9]|2\d):\d\d$/.test(cell));
  const length =
    start >= 0 && end < 0
      ? head.headings.find((heading, column) => column !== start && proposes(keyOf(heading), "length"))
      : undefined;
  return {
    ...roles,
    hasStamps,
    is24,
    length,
    periodName: period < 0 ? undefined : /year|month|fortnight/.exec(keyOf(head.headings[period]))?.[0],
    columns: [period, day, label, start, lastDay, end].filter((column) => column >= 0),
  };
}
