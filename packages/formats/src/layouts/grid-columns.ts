import { InputError } from "@efx-orient/model";
import { type Decimal, listed, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import type { Cells } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { CHORE_KEYS, keyOf, namedColumn } from "../table/headings.js";
import { asArgument, isErrorValue, isTotalWord, looksNumeric } from "../text/words.js";
import { isCounterKey, isCountKey, unreadCount } from "./unread.js";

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

/** Words that stand where a cost should, and so must be refused and not skipped. */
const isRating = (text: string) =>
  /^(x|y|n|yes|no|\?+|low|medium|high|easy|hard|free|ok|[✓✔✗✘])$/i.test(text) || isErrorValue(text);

export function gridColumns(head: Head, label: number, terms: readonly number[], { keep = [] }: Reading): GridColumns {
  const { headings } = head;
  const kept = keep.map((name) => namedColumn(headings, name));
  const candidates = Array.from(headings.keys()).filter(
    (column) => column !== label && !terms.includes(column) && headings[column] !== SKIPPED,
  );
  const isRemark = (column: number) => REMARK_KEYS.includes(keyOf(headings[column]));
  const isOtherByHeading = (column: number) => {
    const key = keyOf(headings[column]);
    if (key === "")
      return headings[column] === "#" || (headings[column] === "" && column < label && head.values(column).length > 0);
    return (
      (isCounterKey(key) && column < label) || isCountKey(key) || PROPERTY.test(key) || isTotalWord(headings[column])
    );
  };
  const isProse = (column: number) => {
    const values = head.values(column);
    return values.length > 0 && values.every((text) => !/^\W?\d/.test(text) && !isRating(text));
  };

  const named = candidates.filter(
    (column) => kept.includes(column) || (headings[column] !== "" && !isRemark(column) && !isOtherByHeading(column)),
  );
  const withCosts = named.filter((column) => kept.includes(column) || !isProse(column));
  // A table with hardly any numbers is no grid with some remarks. Reading its text as costs gives the right error.
  const grid = withCosts.length > 1 ? withCosts : named;
  const isInGrid = new Set(grid);
  const others = candidates.filter(
    (column) => !isInGrid.has(column) && !isRemark(column) && (headings[column] !== "" || isOtherByHeading(column)),
  );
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
      if (!(error instanceof InputError) || !error.problem.includes("with no unit")) throw error;
      throw new InputError(
        `${error.problem} The table was taken for ${takenFor}. To leave this column out, use --skip ${asArgument(head.headings[column])}. If a row names two agents, say where with --columns a=HEADING,b=HEADING,cost=HEADING.`,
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
  { notices, keep = [] }: Reading,
): void {
  const names = others.map((column) => head.headings[column]);
  const counts = kind === "agent" ? names.filter((heading) => isCountKey(keyOf(heading))) : [];
  for (const heading of counts) notices.push(unreadCount(heading));
  const rest = names.filter((heading) => !counts.includes(heading));
  const keepable = rest.find(Boolean);
  const article = kind === "agent" ? "an agent" : "a chore";
  if (rest.length > 0) {
    const remedy = keepable ? ` For one that is ${article}, use --keep ${asArgument(keepable)}.` : "";
    notices.push(
      `Left out ${listed(rest, (heading) => (heading ? `the column ${quote(heading)}` : "the column without a heading"))}.${remedy}`,
    );
  }

  const numberAt = (row: readonly string[], column: number) =>
    looksNumeric(row[column] ?? "") ? Number(row[column].replace(",", ".")) : 0;
  const { sample } = head;
  const last = grid[grid.length - 1];
  const addsUp = (row: readonly string[]) =>
    Math.abs(grid.reduce((sum, column) => sum + numberAt(row, column), 0) - 2 * numberAt(row, last)) < 1e-6;
  for (const column of sample.length >= 3 && grid.length >= 3 ? grid : []) {
    const counts = [0, 1].some((first) => sample.every((row, at) => row[column] === String(first + at)));
    const looks = counts
      ? "counts the rows"
      : column === last && sample.every(addsUp)
        ? "is the sum of the others"
        : undefined;
    const heading = head.headings[column];
    if (looks && !keep.includes(heading)) {
      notices.push(
        `The column ${quote(heading)} ${looks}, but was read as ${article}. If it is none, use --skip ${asArgument(heading)}.`,
      );
    }
  }
}

/** The column before the first heading, or -1. */
export function cornerOf(headings: readonly string[]): number {
  return headings.findIndex((heading) => heading !== "") - 1;
}
