import type { Diagnostic, InputError, Offer } from "@efx-orient/model";
import { invalid, listed, quote, warning } from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { type Head, SKIPPED } from "../table/header.js";
import { keyOf } from "../table/headings.js";
import { proposes } from "../table/vocabulary.js";
import { looksNumeric } from "../text/words.js";

export const isCounterKey = (key: string) => proposes(key, "counter");
export const isCountKey = (key: string) => proposes(key, "frequency");

/** "Frequency (days)" is the time between two repeats, and so the opposite of a count. */
export const isInterval = (heading: string) => /[([](in |every )?(days|weeks|months)[)\]]$/i.test(heading);

/** The columns that hold numbers, or are headed like costs, and are not among `used`. */
export function unreadNumbers(head: Head, used: readonly number[]): number[] {
  return Array.from(head.headings.keys()).filter((column) => {
    const key = keyOf(head.headings[column]);
    if (used.includes(column) || head.headings[column] === SKIPPED || isCounterKey(key)) return false;
    const values = head.values(column);
    return /cost|utilit|weight/.test(key) || (values.length > 0 && values.every(looksNumeric));
  });
}

/** Names each column that holds something and is not among `used`. */
export function noteUnread(head: Head, used: readonly number[], reading: Reading): void {
  const numbers = unreadNumbers(head, used);
  noteUnreadNames(
    numbers.map((column) => head.written[column]),
    reading,
    head.line > 0 ? "headings" : "positions",
  );
  const isLeftOut = (_: string, column: number) =>
    !used.includes(column) &&
    !numbers.includes(column) &&
    head.headings[column] !== SKIPPED &&
    head.values(column).length > 0 &&
    !countsRows(head, column);
  noteLeftOut(head.written.filter(isLeftOut), reading);
}

/** Such a column, as data frames write without a heading, holds nothing that could be lost. */
const countsRows = (head: Head, column: number) =>
  head.headings[column] === "" && head.values(column).every((text, at, all) => Number(text) === Number(all[0]) + at);

export function noteLeftOut(headings: readonly string[], { notices }: Reading, remedy?: Offer): void {
  if (headings.length === 0) return;
  const names = listed(headings, (heading) =>
    heading ? quote(heading) : headings.length > 1 ? "one without a heading" : "without a heading",
  );
  notices.push(warning("left-out", `Left out the ${headings.length > 1 ? "columns" : "column"} ${names}.`, [remedy]));
}

/** Names the numbers that were not read, each kind with the flag that would read it. */
export function noteUnreadNames(
  unread: readonly string[],
  { notices }: Reading,
  kind?: "headings" | "positions",
): void {
  const others = unread.filter((heading) => !isCountKey(keyOf(heading)));
  for (const heading of unread.filter((each) => isCountKey(keyOf(each)))) notices.push(unreadCount(heading));
  if (others.length === 0) return;
  const names = kind === "positions" ? `column ${listed(others, String)}` : listed(others, quote);
  const role = /reverse|back/i.test(others[0]) ? "cost_b" : "cost";
  const offers = [
    offer("To take costs from there, use", { columns: { [role]: others[0] } }),
    others.length > 1 && kind === "headings" && offer("If they are the agents, use", { layout: "matrix" }),
    tip("--skip silences this."),
  ];
  notices.push(warning("unread-numbers", `Did not read ${names}.`, offers));
}

export function unreadCount(heading: string): Diagnostic {
  const interval = `Did not read ${quote(heading)}, which is the time between repeats, so each chore counts once. To repeat the chores, add a column "count".`;
  if (isInterval(heading)) return warning("unread-count", interval);
  const remedy = offer("To repeat the chores, use", { columns: { count: heading } });
  return warning("unread-count", `Did not read ${quote(heading)}, so each chore counts once.`, [remedy]);
}

export const OTHER_COLUMNS = tip("For others, use --columns.");

export function noCostsBut(heading: string, other?: Offer): InputError {
  const named = offer(`If ${quote(heading)} holds them, use`, { columns: { cost: heading } });
  return invalid.costs("there is no column of costs.", {}, [named, other]);
}
