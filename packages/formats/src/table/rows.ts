import type { Diagnostic, Place } from "@efx-orient/model";
import { type Decimal, type InstanceBuilder, invalid, listed, type NameTable, quote } from "@efx-orient/model/internal";
import type { Numbers } from "./numbers.js";

export type NameColumn = readonly [column: number, names: NameTable];

/** Where a list of chores with two ends has its cells, among `width`. It may lack the costs, or the chore, which is then -1. */
export interface PlainColumns {
  readonly width: number;
  readonly chore: number;
  readonly ends: readonly number[];
  readonly costs?: readonly number[];
}

export interface PlainReading {
  readonly columns: PlainColumns;
  /** How many rows have been read. */
  readonly position: number;
  readonly numbers: Numbers;
  readonly builder: InstanceBuilder;
}

/** A table, one row at a time. Columns count from 0, and one past the row's end is blank. */
export interface Rows {
  /** Moves to the next row that is not blank. Returns false after the last. */
  next(): boolean;
  readonly line: number;
  readonly count: number;
  /** Whether a quoted cell of this row holds a line break. */
  readonly spansLines?: boolean;
  /** Whether this line of a text file looks commented out. */
  readonly startsWithHash?: boolean;
  /** About how many rows there are. */
  readonly expected: number;
  /** Says which names will be interned where, for a reader that can prepare for that. */
  expectNames?(columns: readonly NameColumn[]): void;
  /** For a reader that is quicker at it: adds some of the next rows, if they leave nothing to decide, and counts them. */
  readPlainRows?(reading: PlainReading): number;
  isBlank(column: number): boolean;
  /** The cell as a clean name. */
  text(column: number): string;
  /** For a cell that shows as a time: the number that it stands for. */
  stored?(column: number): string | undefined;
  /** For the same cell: its value as HH:MM. */
  clock?(column: number): string | undefined;
  intern(column: number, names: NameTable): number;
  /** The cell's value when it needs no knowledge of the writer's locale to read, else `undefined`. */
  plainNumber(column: number): Decimal | undefined;
}

/** A table that can be read from the top more than once. */
export interface Table {
  /** The same text as one column, where its spaces may be part of the names in a list of chores. */
  readonly asLines?: Table;
  /** The same table without the comments at the ends of its lines, if it has any. */
  withoutComments?(): Table | undefined;
  open(): Rows;
  readonly sheet?: string;
  /** What separates the cells of a text table. It hints at the decimal mark. */
  readonly delimiter?: string;
  /** What the user should know once this table has been read. */
  notices?(): Diagnostic[];
  /** For a table whose rows are not the file's lines: what to call one. */
  describeLine?(line: number): string;
}

/** The sheet that the user chose, by name or position, or else all. */
export function chooseSheet<T extends Pick<Table, "sheet">>(tables: T[], { sheet: wanted }: Pick<Table, "sheet">): T[] {
  if (wanted === undefined) return tables;
  const chosen =
    tables.find(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase()) ?? tables[Number(wanted) - 1];
  if (chosen) return [chosen];
  throw invalid.name(
    `there is no sheet ${quote(wanted)}. The file has ${listed(tables, ({ sheet }) => quote(sheet ?? "1"))}.`,
  );
}

export function headingsOf(rows: Rows): string[] {
  return Array.from({ length: rows.count }, (_, column) => rows.text(column));
}

export function placeIn(rows: Rows, headings: readonly string[], column: number): Place {
  return column < 0
    ? { line: rows.line }
    : { line: rows.line, column: column + 1, field: headings[column]?.slice(0, 60) };
}
