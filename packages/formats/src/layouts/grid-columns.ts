import { InputError } from "@efx-orient/model";
import { type Decimal, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import type { Cells } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { CHORE_KEYS, keyOf, namedColumn } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import {
  asArgument,
  isClock,
  isErrorValue,
  isLiking,
  isTotalWord,
  looksNumeric,
  wordKey,
  worthOf,
} from "../text/words.js";
import { isCounterKey, isCountKey, noteLeftOut, unreadCount } from "./unread.js";

// A grid has a name at the head of each row and of each column, and a cost where they cross. Beside those columns,
// people keep counters, rooms, frequencies and sums.

export interface GridColumns {
  /** The column that names the rows. */
  readonly label: number;
  /** The columns of costs. */
  readonly grid: readonly number[];
  /** The columns that were guessed to be something else. */
  readonly others: readonly number[];
}

const REMARK_KEYS = CHORE_KEYS.concat("note", "notes", "comment", "comments", "description", "remarks");
const PROPERTY =
  /^(priority|points|minutes|mins|hours|duration|time|effort|difficulty|average|avg|mean|median|difference|date|due|duedate|deadline|day|weekday|week|when|timestamp|email|emailaddress|room|category)$/;

const START_OR_END = /^((start|begin|end|finish)s?(time)?|from|to|until|von|bis)$/;
/** So many times the other numbers, a column is no cost. */
const OUTSIZE = 100;

const PROPERTY_WORD =
  /^(estimated?|est|expected|total|in|per|of|min(ute)?s?|h(ou)?rs?|days?|weeks?|duration|time|effort|difficulty|points?|reward|pay|value|weight|cost|priority|interval|every|period|size|score|xp|coins?)$/i;

/** Whether a heading says something about a chore, and so is nobody's name. */
export const looksLikeProperty = (heading: string) =>
  (heading.match(/\p{L}+/gu) ?? [""]).every((word) => PROPERTY_WORD.test(word));

/** Whether a column holds text. Words that stand where a cost should are none: they must be refused, and not skipped. */
export function isProse(head: Head, column: number, { values = {} }: Reading): boolean {
  const meant = Object.keys(values).map(wordKey);
  const isRating = (text: string) => worthOf(text) !== undefined || isErrorValue(text) || meant.includes(wordKey(text));
  const texts = head.values(column);
  return texts.length > 0 && texts.every((text) => !/^\W?\d/.test(text) && !isRating(text));
}

export const holdsClocks = (head: Head, column: number) =>
  head.values(column).length > 0 && head.values(column).every(isClock);

/** A form's question, as in "Chores [dishes]", is none. */
export const isRemarkHeading = (heading: string) =>
  REMARK_KEYS.includes(keyOf(heading)) && !/^(chores?|tasks?) *\[/i.test(heading);

export function gridColumns(head: Head, label: number, terms: readonly number[], reading: Reading): GridColumns {
  const { keep = [] } = reading;
  const { headings } = head;
  const kept = keep.map((name) => namedColumn(headings, name));
  const candidates = Array.from(headings.keys()).filter(
    (column) => column !== label && !terms.includes(column) && headings[column] !== SKIPPED,
  );
  const isRemark = (column: number) => isRemarkHeading(headings[column]);
  const isOtherByHeading = (column: number) => {
    const key = keyOf(headings[column]);
    if (key === "")
      return headings[column] === "#" || (headings[column] === "" && column < label && head.values(column).length > 0);
    if (START_OR_END.test(key)) return holdsClocks(head, column);
    return (
      (isCounterKey(key) && column < label) || isCountKey(key) || PROPERTY.test(key) || isTotalWord(headings[column])
    );
  };

  const named = candidates.filter(
    (column) => kept.includes(column) || (headings[column] !== "" && !isRemark(column) && !isOtherByHeading(column)),
  );
  const withCosts = named.filter((column) => kept.includes(column) || !isProse(head, column, reading));
  // A table with hardly any numbers is no grid with some remarks. Reading its text as costs gives the right error.
  const grid = withCosts.length > 1 ? withCosts : named;
  const isInGrid = new Set(grid);
  const isWorthAWord = (column: number) =>
    isRemark(column) ? head.values(column).length > 0 : headings[column] !== "" || isOtherByHeading(column);
  const others = candidates.filter((column) => !isInGrid.has(column) && isWorthAWord(column));
  return { label, grid, others };
}

/** The cells of the current row that hold a cost. */
export function costsInRow(cells: Cells, { label, grid, others }: GridColumns, takenFor: string) {
  const { rows, head } = cells;
  const stray = head.headings.findIndex(
    (heading, column) => heading === "" && column !== label && !rows.isBlank(column) && !others.includes(column),
  );
  if (stray >= 0) {
    cells.column = stray;
    throw new InputError("this column has a value but no name above it. Name it, or clear it.");
  }
  const columns = grid.filter((column) => !cells.isCannot(column));
  const costs = columns.map((column): Decimal => {
    try {
      return cells.cost(column, "either");
    } catch (error) {
      const texts = head.values(column);
      // Leaving a column out is no remedy for one bad cell, nor for words that have a meaning.
      const isOther = 2 * texts.filter((text) => looksNumeric(text) || worthOf(text)).length < texts.length;
      if (!(error instanceof InputError) || !error.problem.includes("with no unit") || !isOther) throw error;
      throw new InputError(
        `${error.problem} The table was taken for ${takenFor}. To leave this column out, use --skip ${asArgument(head.headings[column])}.`,
      );
    }
  });
  return { columns, costs };
}

/** Says which columns were left out, and which of those that were read look as if they should have been. */
export function noteColumns(
  head: Head,
  { grid, others }: GridColumns,
  kind: "agent" | "chore",
  reading: Reading,
): void {
  const { notices, keep = [] } = reading;
  noteMeaning(head, grid, reading);
  const names = others.map((column) => head.headings[column]);
  const counts = kind === "agent" ? names.filter((heading) => isCountKey(keyOf(heading))) : [];
  for (const heading of counts) notices.push(unreadCount(heading));
  const rest = names.filter((heading) => !counts.includes(heading));
  const keepable = others.find(
    (column) =>
      rest.includes(head.headings[column]) &&
      !isCounterKey(keyOf(head.headings[column])) &&
      head.values(column).every(looksNumeric),
  );
  const article = kind === "agent" ? "an agent" : "a chore";
  noteLeftOut(
    rest,
    reading,
    keepable === undefined ? "" : ` For one that is ${article}, use --keep ${asArgument(head.headings[keepable])}.`,
  );

  const numberAt = (row: readonly string[], column: number) =>
    looksNumeric(row[column] ?? "") ? Number(row[column].replace(",", ".")) : 0;
  const { sample } = head;
  const last = grid[grid.length - 1];
  const addsUp = (row: readonly string[]) =>
    Math.abs(grid.reduce((sum, column) => sum + numberAt(row, column), 0) - 2 * numberAt(row, last)) < 1e-6;
  const sizes = grid.map((column) => head.values(column).map((text) => numberAt([text], 0)));
  const [greatest, next] = sizes.map((each) => each.reduce((x, y) => Math.max(x, y), 0)).sort((x, y) => y - x);
  const isOutsize = (numbers: number[]) =>
    next > 0 && numbers.includes(greatest) && numbers.every((number) => number > OUTSIZE * next);
  for (const [at, column] of grid.length >= 3 ? grid.entries() : []) {
    const counts = [0, 1].some((first) => sample.every((row, line) => row[column] === String(first + line)));
    const isSum = column === last && sample.every(addsUp) && sample.some((row) => numberAt(row, last) > 0);
    const looks =
      (sample.length >= 3 && ((counts && "counts the rows") || (isSum && "is the sum of the others"))) ||
      (isOutsize(sizes[at]) && "has far larger numbers than the others");
    const heading = head.headings[column];
    if (looks && !keep.includes(heading)) {
      notices.push(
        `The column ${quote(heading)} ${looks}, but was read as ${article}. If it is none, use --skip ${asArgument(heading)}.`,
      );
    }
  }
}

/** Says where the numbers look as if they mean the opposite of costs. */
export function noteMeaning(head: Head, columns: readonly number[], { notices, likes, values }: Reading): void {
  if (likes || values) return;
  const texts = new Set(columns.flatMap((column) => head.values(column)));
  const question = columns
    .map((column) => head.headings[column])
    .find(isLiking)
    ?.replace(/\s*\[.*\]$/s, "");
  // On a scale with labels, a welcome one stands at a higher number than some other answer.
  const least = Array.from(texts).reduce((low, text) => Math.min(low, Number.parseInt(text, 10) || low), 10);
  const welcome = Array.from(texts).find(
    (text) => Number.parseInt(text, 10) > least && worthOf(text.replace(/^\d+\W*|\)$/g, "")) === "1",
  );
  if (texts.size === 2 && texts.has("0") && texts.has("1") && columns.length > 1) {
    notices.push(
      'Every number is 0 or 1, and 0 means that the chore is free, so it is given gladly. If 0 means "cannot", use --values 1=1,0=no.',
    );
  } else if (question ?? welcome) {
    notices.push(
      `The numbers ${question ? `answer ${quote(question)}` : `include ${quote(String(welcome))}`}, and were read as costs, so more is worse. If more is better, use --likes.`,
    );
  }
}

/** Moves to the next row of a grid, past any that only draw a line. */
export function nextInGrid(cells: Cells, grid: readonly number[]): boolean {
  const { rows } = cells;
  const isLine = () =>
    rows.plainNumber(grid[0]) === undefined && headingsOf(rows).every((text) => /^[-–—=:]*$/.test(text));
  while (cells.next(grid)) if (!isLine()) return true;
  return false;
}

/** The column before the first heading, or -1. */
export function cornerOf(headings: readonly string[]): number {
  return headings.findIndex((heading) => heading !== "") - 1;
}
