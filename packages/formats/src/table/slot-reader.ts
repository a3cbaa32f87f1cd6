import type { Diagnostic } from "@efx-orient/model";
import { note, quote, warning } from "@efx-orient/model/internal";
import { whenOf } from "@efx-orient/model/internal/team";
import type { Rows } from "./rows.js";

/** The columns that together name a slot. Each role has its column, or -1. */
export interface SlotColumns {
  /** Those that are there, in the order in which they are read. */
  readonly columns: readonly number[];
  /** The week, month or year of the day, or the day of a slot that names none. */
  readonly period: number;
  /** What a bare number there counts, if not weeks. */
  readonly periodName?: string;
  readonly day: number;
  readonly label: number;
  readonly start: number;
  readonly lastDay: number;
  readonly end: number;
  /** Whether the start and the end are a workbook's moments. One that shows as a mere date is then its midnight. */
  readonly hasStamps: boolean;
  /** Whether they show a 24-hour clock. */
  readonly is24: boolean;
  /** The heading of a column that may say how long a chore lasts, where none has its end. */
  readonly length?: string;
}

/** Whether hours such as 1:00 to 5:00, or 9:00 to 5:00, would be taken for daytime unless they have the form HH:MM. */
function couldBeDaytime(start: string, end: string): boolean {
  const [from, to] = [start, end].map((text) => Number(/^(\d\d?):\d\d$/.exec(text)?.[1]));
  return to <= 12 && (from < 7 || (to < from && from <= 12 && to > 0));
}

/** Such as "2027-03-06 10:00-12:30". */
export function slotIn(
  { period, periodName = "week", day, label, start, lastDay, end, hasStamps, is24 }: SlotColumns,
  textAt: (column: number) => string,
): string {
  const at = (column: number) => (column < 0 ? "" : textAt(column));
  const isExact = is24 && couldBeDaytime(at(start), at(end));
  const timeAt = (column: number) => {
    if (hasStamps && /^\d{4}-\d\d-\d\d$/.test(at(column))) return `${at(column)} 00:00`;
    return isExact ? at(column).padStart(5, "0") : at(column);
  };
  const isBare = /^(\d\d?|\p{L})$/u.test(at(period));
  const ofPeriod = isBare ? `${periodName[0].toUpperCase()}${periodName.slice(1)} ${at(period)}` : at(period);
  const whichDay = periodName === "year" && !isBare ? [at(day), ofPeriod] : [ofPeriod, at(day)];
  const from = whichDay.concat(at(label), timeAt(start)).filter(Boolean).join(" ");
  const isSameDay = at(lastDay) === at(day) && at(end) !== "";
  const to = [isSameDay ? "" : at(lastDay), timeAt(end)].filter(Boolean).join(" ");
  const isBrief = to.length <= 10 && /^\d{1,4}(?![\d/-]|\.\d+\.)/.test(to);
  return to === "" ? from : `${from}${isBrief && at(start) ? "-" : " to "}${to}`.trim();
}

/**
 * Returns a function from each row to its slot. A workbook's time comes as HH:MM, which is never guessed at. A row with
 * hours and no date has the date above it.
 */
export function slotReader(parts: SlotColumns, notices: Diagnostic[], check: (text: string) => string = String) {
  if (parts.length !== undefined) {
    const message = `${quote(parts.length)} was not read as a length of time, so chores overlap only if they start together. To have overlaps checked, add a column "end".`;
    notices.push(warning("unchecked-time", message));
  }
  let dayAbove = "";
  let hasSaidSo = false;
  return (rows: Rows): string => {
    const textAt = (column: number) => rows.clock?.(column) ?? check(rows.text(column));
    const written = slotIn(parts, textAt);
    if (parts.day < 0) return written;
    dayAbove = textAt(parts.day) || dayAbove;
    if (textAt(parts.day) !== "" || dayAbove === "") return written;
    const when = whenOf(written);
    const hasOnlyHours = typeof when === "object" ? !when.date && when.weekday === undefined : when === "range";
    if (!hasOnlyHours) return written;

    const slot = slotIn(parts, (column) => (column === parts.day ? dayAbove : textAt(column)));
    const message = `Each row with hours and no date has the date above it, so line ${rows.line} is ${quote(slot)}.`;
    if (!hasSaidSo) notices.push(note("date-from-above", message));
    hasSaidSo = true;
    return slot;
  };
}
