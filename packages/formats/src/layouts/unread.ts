import { listed, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { type Head, SKIPPED } from "../table/header.js";
import { keyOf } from "../table/headings.js";
import { asArgument, looksNumeric } from "../text/words.js";

/** Headings of a column that numbers the rows. */
export function isCounterKey(key: string): boolean {
  return /^(|id|no|nr|num|number|index|idx|row|rowid|pos|sn|sno|lfdnr|unnamed0|(chore|task|item|edge)(id|no|nr|number))$/.test(
    key,
  );
}

/** Headings of a column that says how often a chore comes up. */
export function isCountKey(key: string): boolean {
  return /^(count|freq|frequency|howoften|quantity|qty|repeats?|repetitions|occurrences|anzahl|häufigkeit|weekly|monthly|(times|x)?(per|a|each)(day|week|month|year)|times(week|month)?)$/.test(
    key,
  );
}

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
    numbers.map((column) => head.headings[column]),
    reading,
    head.line > 0 ? "headings" : "positions",
  );
  const isLeftOut = (heading: string, column: number) =>
    !used.includes(column) &&
    !numbers.includes(column) &&
    heading !== SKIPPED &&
    head.values(column).length > 0 &&
    !countsRows(head, column);
  noteLeftOut(head.headings.filter(isLeftOut), reading);
}

/** Such a column, as data frames write without a heading, holds nothing that could be lost. */
const countsRows = (head: Head, column: number) =>
  head.headings[column] === "" && head.values(column).every((text, at, all) => Number(text) === Number(all[0]) + at);

/** `remedy` follows as a sentence of its own. */
export function noteLeftOut(headings: readonly string[], { notices }: Reading, remedy = ""): void {
  if (headings.length === 0) return;
  const names = listed(headings, (heading) =>
    heading ? quote(heading) : headings.length > 1 ? "one without a heading" : "without a heading",
  );
  notices.push(`Left out the ${headings.length > 1 ? "columns" : "column"} ${names}.${remedy}`);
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
  const asAgents = others.length > 1 && kind === "headings" ? " If they are the agents, use --layout matrix." : "";
  const role = /reverse|back/i.test(others[0]) ? "cost_b" : "cost";
  notices.push(
    `Did not read ${names}. To take costs from there, use --columns ${role}=${asArgument(others[0])}.${asAgents} --skip silences this.`,
  );
}

export function unreadCount(heading: string): string {
  if (isInterval(heading))
    return `Did not read ${quote(heading)}, which is the time between repeats, so each chore counts once. To repeat the chores, add a column "count".`;
  return `Did not read ${quote(heading)}, so each chore counts once. To repeat the chores, use --columns count=${asArgument(heading)}.`;
}
