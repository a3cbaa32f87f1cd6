import { InputError } from "@efx-orient/model";
import { counted, listed, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { headingsOf, type Rows, type Table } from "./rows.js";

/** A table whose `rows` stand on its header. */
export interface Headed<Layout> {
  readonly table: Table;
  readonly rows: Rows;
  readonly headings: readonly string[];
  readonly layout: Layout;
}

/** Returns the layout that a row of headings describes, or `undefined` for a row that is no such header. */
export type Recogniser<Layout> = (headings: readonly string[]) => Layout | undefined;

const MOST_TITLE_ROWS = 100;

/**
 * Finds the header below any title rows, in the one delimiter or sheet that has one. Each recogniser looks at all the
 * tables before the next may. `expectation` tells the user what a header looks like.
 */
export function findHeader<Layout>(
  tables: readonly Table[],
  recognisers: readonly Recogniser<Layout>[],
  expectation: string,
  { notices }: Reading,
): Headed<Layout> {
  const errors: InputError[] = [];
  const scan = (table: Table, recognise: Recogniser<Layout>) => {
    const rows = table.open();
    try {
      for (let skipped = 0; skipped < MOST_TITLE_ROWS && rows.next(); skipped++) {
        const headings = headingsOf(rows);
        // A title that is merged across the table repeats one text.
        const layout = new Set(headings.filter(Boolean)).size > 1 ? recognise(headings) : undefined;
        if (layout) return [{ table, rows, headings, layout, skipped }];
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
    const [{ table, rows, skipped }] = found;
    if (found.length > 1 && table.sheet !== undefined) {
      throw new InputError(
        `the sheets ${listed(found, (each) => quote(each.table.sheet ?? ""))} each hold a table. Choose one with --sheet.`,
      );
    }
    if (table.sheet !== undefined && tables.length > 1)
      notices.push(`Read the sheet ${quote(table.sheet)}. Use --sheet for another.`);
    if (skipped > 0) notices.push(`Skipped ${counted(skipped, "row")} above the header on line ${rows.line}.`);
    return found[0];
  }
  if (errors.length > 0) throw errors[0];
  const rows = tables[0].open();
  if (!rows.next()) throw new InputError(`the file is empty. ${expectation}`, { sheet: tables[0].sheet });
  const seen = listed(headingsOf(rows), quote, 8);
  throw new InputError(`the columns ${seen} are not a known layout. ${expectation}`, {
    sheet: tables[0].sheet,
    line: rows.line,
    column: 1,
  });
}
