import { InputError } from "@efx-orient/model";
import { counted, listed, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { isCannot } from "../text/words.js";
import { namedColumn } from "./headings.js";
import { headingsOf, type Rows, type Table } from "./rows.js";

/** Stands for the heading of a column that `--skip` names. It matches no other heading. */
export const SKIPPED = "\0";

const MOST_TITLE_ROWS = 100;
const SAMPLE_ROWS = 500;

/** A row that may be a table's header, with a look at the rows below it. */
export class Head {
  readonly headings: readonly string[];
  private knownSample?: string[][];

  /** `line` is 0 for a table without a header. */
  constructor(
    readonly table: Table,
    readonly line: number,
    readonly written: readonly string[],
    { skip = [] }: Pick<Reading, "skip">,
  ) {
    const skipped = skip.map((name) => namedColumn(written, name));
    this.headings = written.map((heading, column) => (skipped.includes(column) ? SKIPPED : heading));
  }

  /** The first rows below it, as far as they can be read. */
  get sample(): readonly (readonly string[])[] {
    if (this.knownSample) return this.knownSample;
    this.knownSample = [];
    const rows = this.table.open();
    try {
      while (this.knownSample.length < SAMPLE_ROWS && rows.next()) {
        if (rows.line > this.line) this.knownSample.push(headingsOf(rows));
      }
    } catch (error) {
      // It is reported, with its place, when the row is read in earnest.
      if (!(error instanceof InputError)) throw error;
    }
    return this.knownSample;
  }

  /** A column's cells in the sample, without those that are empty or mean "cannot do it". */
  values(column: number): string[] {
    return this.sample.map((row) => row[column] ?? "").filter((text) => !isCannot(text));
  }
}

/** A table whose `rows` stand on its header. */
export interface Headed<Layout> {
  readonly head: Head;
  readonly rows: Rows;
  readonly layout: Layout;
}

/** Returns the layout that a row of headings describes, or `undefined` for a row that is no such header. */
export type Recogniser<Layout> = (head: Head) => Layout | undefined;

/**
 * Finds the header below any title rows, in the one delimiter or sheet that has one. Each recogniser looks at all the
 * tables before the next may.
 */
export function findHeader<Layout>(
  tables: readonly Table[],
  recognisers: readonly Recogniser<Layout>[],
  reading: Reading,
): Headed<Layout> | undefined {
  const errors: InputError[] = [];
  const scan = (table: Table, recognise: Recogniser<Layout>) => {
    const rows = table.open();
    try {
      for (let skipped = 0; skipped < MOST_TITLE_ROWS && rows.next(); skipped++) {
        const written = headingsOf(rows);
        // A title that is merged across the table repeats one text.
        if (new Set(written.filter(Boolean)).size < 2) continue;
        // Cut at its spaces, a comment is a row of words, and some may look like headings.
        if (table.delimiter === " " && !reading.delimiter && /^[#%]/.test(written[0])) continue;
        const head = withRowNames(new Head(table, rows.line, written, reading), skipped, reading);
        const layout = recognise(head);
        if (layout) return [{ head, rows, layout, skipped }];
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Quotes that are wrong under one delimiter may be right under another.
      const isSyntax = error.place.line !== undefined;
      if (!isSyntax) throw new InputError(error.problem, { sheet: table.sheet, line: rows.line, ...error.place });
      if (table === tables[0]) errors.push(error);
    }
    return [];
  };

  for (const recognise of recognisers) {
    const found = tables.flatMap((table) => scan(table, recognise)).sort((x, y) => x.skipped - y.skipped);
    if (found.length === 0) continue;
    const [{ head, rows, skipped }] = found;
    const { sheet } = head.table;
    if (found.length > 1 && sheet !== undefined) {
      throw new InputError(
        `the sheets ${listed(found, (each) => quote(each.head.table.sheet ?? ""))} each hold a table. Choose one with --sheet.`,
      );
    }
    if (sheet !== undefined && tables.length > 1)
      reading.notices.push(`Read the sheet ${quote(sheet)}. Use --sheet for another.`);
    if (skipped > 0) reading.notices.push(`Skipped ${counted(skipped, "row")} above the header on line ${rows.line}.`);
    return found[0];
  }
  if (errors.length > 0) throw errors[0];
  return undefined;
}

/** R's `write.table` numbers the rows, and gives that column no heading, not even an empty one. */
function withRowNames(head: Head, skipped: number, reading: Reading): Head {
  const { table, line, written } = head;
  if (skipped > 0 || table.delimiter === undefined || table.delimiter === ",") return head;
  const { sample } = head;
  const isNumbered = (row: readonly string[], at: number) =>
    row.length === written.length + 1 &&
    row[written.length] !== "" &&
    /^\d+$/.test(row[0]) &&
    (at === 0 || Number(row[0]) > Number(sample[at - 1][0]));
  return sample.length > 0 && sample.every(isNumbered) ? new Head(table, line, [""].concat(written), reading) : head;
}

/** The error for a table with no header that we know. `expectation` tells the user what one looks like. */
export function unknownHeader(table: Table, expectation: string): InputError {
  const rows = table.open();
  if (!rows.next()) return new InputError(`the file is empty. ${expectation}`, { sheet: table.sheet });
  const seen = listed(headingsOf(rows), quote, 8);
  const place = { sheet: table.sheet, line: rows.line, column: 1 };
  return new InputError(`the columns ${seen} are not a known layout. ${expectation}`, place);
}
