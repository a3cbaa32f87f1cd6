import { InputError } from "@efx-orient/model";
import { type Decimal, invalid, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { Cells } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { keyOf, namedColumn, partsOf, repeatsQuestion } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import { clockColumns, holdsDays } from "../table/slot-columns.js";
import { proposes } from "../table/vocabulary.js";
import { isClock, isErrorValue, isLiking, isTotalWord, looksNumeric, wordKey, worthOf } from "../text/words.js";
import { isCounterKey, isCountKey, noteLeftOut, unreadCount } from "./unread.js";

// A grid has a name at the head of each row and of each column, and a cost where they cross. Beside those columns,
// people keep counters, rooms, frequencies and sums.

type Kind = "agent" | "chore";

export interface GridColumns {
  /** The column that names the rows. */
  readonly label: number;
  /** The columns of costs. */
  readonly grid: readonly number[];
  /** The columns that were guessed to be something else. */
  readonly others: readonly number[];
}

/** So many times the other numbers, a column is no cost. */
const OUTSIZE = 100;

/** Whether a heading says something about a chore, and so is nobody's name. */
export const looksLikeProperty = (heading: string) =>
  (heading.match(/\p{L}+/gu) ?? [""]).every((word) => proposes(word.toLowerCase(), "amountWord"));

const sizeOf = (text = "") => (looksNumeric(text) ? Number(text.replace(",", ".")) : 0);

/** Whether a column holds numbers, of about the size of those in the others. */
function isLikeOthers(head: Head, column: number, others: readonly number[]): boolean {
  const greatestIn = (some: readonly number[]) =>
    some.flatMap((each) => head.values(each)).reduce((most, text) => Math.max(most, Math.abs(sizeOf(text))), 0);
  const texts = head.values(column);
  return texts.length > 0 && texts.every(looksNumeric) && greatestIn([column]) <= 2 * greatestIn(others);
}

/** Whether the cells bear out a heading that means "total". A sum may be a little out of date. */
export function isSumColumn(head: Head, column: number, others: readonly number[]): boolean {
  if (!isTotalWord(head.headings[column])) return false;
  const rows = head.sample.filter((row) => sizeOf(row[column]) !== 0);
  const addsUp = (row: readonly string[]) =>
    Math.abs(others.reduce((sum, other) => sum + sizeOf(row[other]), 0) / sizeOf(row[column]) - 1) < 0.1;
  return !isLikeOthers(head, column, others) || (others.length > 1 && 2 * rows.filter(addsUp).length > rows.length);
}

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
  proposes(keyOf(heading), "chore", "label", "remark") && !/^(chores?|tasks?) *\[/i.test(heading);

/** `kind` is what each column of costs stands for. */
export function gridColumns(
  head: Head,
  label: number,
  terms: readonly number[],
  kind: Kind,
  reading: Reading,
): GridColumns {
  const { keep = [], values } = reading;
  const { headings } = head;
  const kept = keep.map((name) => namedColumn(headings, name));
  const candidates = Array.from(headings.keys()).filter(
    (column) => column !== label && !terms.includes(column) && headings[column] !== SKIPPED,
  );
  const isHeadedRemark = (column: number) => isRemarkHeading(headings[column]);
  const isProposed = (column: number) =>
    isTotalWord(headings[column]) || proposes(keyOf(headings[column]), "counter", "frequency", "statistic", "ofChore");
  const plain = candidates.filter(
    (column) => !isProposed(column) && !isHeadedRemark(column) && !isProse(head, column, reading),
  );
  // Nobody is called "comments", but someone may have to answer them.
  const isChore = (column: number) =>
    kind === "chore" && proposes(keyOf(headings[column]), "remark") && isLikeOthers(head, column, plain);
  const isRemark = (column: number) => isHeadedRemark(column) && !isChore(column);
  const hasDays = kind === "agent" && terms.some((column) => holdsDays(head, column));
  const clocks = hasDays ? clockColumns(head, terms.concat(label)) : [];
  const holdsNumbers = (column: number) =>
    head.values(column).length > 0 && head.values(column).every((text) => looksNumeric(text) && !values?.[text]);
  const holdsWords = (column: number) => !head.values(column).some(looksNumeric);
  const areWords = values !== undefined && 2 * plain.filter(holdsWords).length > plain.length;
  const isOther = (column: number) => {
    const key = keyOf(headings[column]);
    if (key === "")
      return headings[column] === "#" || (headings[column] === "" && column < label && head.values(column).length > 0);
    if (clocks.includes(column) || (hasDays && proposes(key, "length"))) return true;
    if (areWords && holdsNumbers(column)) return true;
    // "Effort [dishes]" beside "Effort [bins]" is a question about each chore.
    if (kind === "chore" && repeatsQuestion(headings.filter((heading) => keyOf(heading) === key))) return false;
    if (proposes(key, "start", "end")) return holdsClocks(head, column);
    // Nobody is called "minutes", but someone may have to take them.
    if (proposes(key, "ofChore")) return kind === "agent" || plain.length < 2 || !isLikeOthers(head, column, plain);
    return (
      (isCounterKey(key) && column < label) ||
      proposes(key, "frequency", "statistic") ||
      isSumColumn(head, column, plain)
    );
  };

  const named = candidates.filter(
    (column) => kept.includes(column) || (headings[column] !== "" && !isRemark(column) && !isOther(column)),
  );
  const withCosts = named.filter((column) => kept.includes(column) || !isProse(head, column, reading));
  // A table with hardly any numbers is no grid with some remarks. Reading its text as costs gives the right error.
  const grid = withCosts.length > 1 ? withCosts : named;
  const isInGrid = new Set(grid);
  const isWorthAWord = (column: number) =>
    isRemark(column) ? head.values(column).length > 0 : headings[column] !== "" || isOther(column);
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
    throw invalid.blank("this column has a value but no name above it. Name it, or clear it.");
  }
  const columns = grid.filter((column) => !cells.isCannot(column));
  const costs = columns.map((column): Decimal => {
    try {
      return cells.cost(column, "either");
    } catch (error) {
      const texts = head.values(column);
      // Leaving a column out is no remedy for one bad cell, nor for words that have a meaning.
      const isOtherColumn = 2 * texts.filter((text) => looksNumeric(text) || worthOf(text)).length < texts.length;
      if (!(error instanceof InputError) || error.code !== "not-a-number" || !isOtherColumn) throw error;
      const remedy = offer("To leave this column out, use", { skip: [head.written[column]] });
      throw invalid.number(`${error.problem} The table was taken for ${takenFor}.`, {}, [remedy], { isOtherColumn });
    }
  });
  return { columns, costs };
}

/** Says which columns were left out, and which of those that were read look as if they should have been. */
export function noteColumns(head: Head, { grid, others }: GridColumns, kind: Kind, reading: Reading): void {
  const { notices, keep = [] } = reading;
  noteMeaning(head, grid, reading);
  const names = others.map((column) => head.written[column]);
  const counts = kind === "agent" ? names.filter((heading) => isCountKey(keyOf(heading))) : [];
  for (const heading of counts) notices.push(unreadCount(heading));
  const rest = names.filter((heading) => !counts.includes(heading));
  const keepable = others.find(
    (column) =>
      rest.includes(head.written[column]) &&
      !isCounterKey(keyOf(head.headings[column])) &&
      !(kind === "agent" && proposes(keyOf(head.headings[column]), "period")) &&
      head.values(column).every(looksNumeric),
  );
  const article = kind === "agent" ? WORDS.anAgent : "a chore";
  const remedyFor = (heading: string) =>
    kind === "chore" && proposes(keyOf(heading), "capacity")
      ? offer("If that is the most chores for each, use", { columns: { most: heading } })
      : offer(`For one that is ${article}, use`, { keep: [heading] });
  noteLeftOut(rest, reading, keepable === undefined ? undefined : remedyFor(head.written[keepable]));

  const { sample } = head;
  const last = grid[grid.length - 1];
  const addsUp = (row: readonly string[]) =>
    Math.abs(grid.reduce((sum, column) => sum + sizeOf(row[column]), 0) - 2 * sizeOf(row[last])) < 1e-6;
  const sizes = grid.map((column) => head.values(column).map(sizeOf));
  const [greatest, next] = sizes.map((each) => each.reduce((x, y) => Math.max(x, y), 0)).sort((x, y) => y - x);
  const isOutsize = (numbers: number[]) =>
    next > 0 && numbers.includes(greatest) && numbers.every((number) => number > OUTSIZE * next);
  for (const [at, column] of grid.length >= 3 ? grid.entries() : []) {
    const counts = [0, 1].some((first) => sample.every((row, line) => row[column] === String(first + line)));
    const isSum = column === last && sample.every(addsUp) && sample.some((row) => sizeOf(row[last]) > 0);
    const heading = head.written[column];
    const isAtEdge = at === 0 || column === last;
    const looks =
      (sample.length >= 3 && ((counts && "counts the rows") || (isSum && "is the sum of the others"))) ||
      (isOutsize(sizes[at]) && "has far larger numbers than the others") ||
      (isTotalWord(heading) && "is named like a sum") ||
      (isAtEdge && !partsOf(heading) && proposes(keyOf(heading), "ofChore") && "is headed like a detail");
    if (!looks || keep.includes(heading)) continue;
    const remedy = offer("If it is none, use", { skip: [heading] });
    notices.push(
      warning("doubtful-column", `The column ${quote(heading)} ${looks}, but was read as ${article}.`, [remedy]),
    );
  }
}

/** Says where the numbers look as if they mean the opposite of costs. */
export function noteMeaning(head: Head, columns: readonly number[], reading: Reading): void {
  const { notices, likes, values, goods } = reading;
  if (likes || values || goods === true) return;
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
    const remedy = offer('If 0 means "cannot", use', { values: { 1: "1", 0: "no" } });
    const message = "Every number is 0 or 1, and 0 means that the chore is free, so it is given gladly.";
    notices.push(warning("ticks-as-costs", message, [remedy]));
  } else if (question ?? welcome) {
    const message = `The numbers ${question ? `answer ${quote(question)}` : `include ${quote(String(welcome))}`}, and were read as costs, so more is worse.`;
    notices.push(warning("likes-as-costs", message, [offer("If more is better, use", { likes: true })]));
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
