import { InputError } from "@efx-orient/model";
import { counted, invalid, listed, note, quote, warning } from "@efx-orient/model/internal";
import { tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { isCannot, looksNumeric } from "../text/words.js";
import { AGENT_KEYS, asForChores, CHORE_KEYS, keyOf, namedColumn } from "./headings.js";
import { headingsOf, type Rows, type Table } from "./rows.js";

/** Stands for the heading of a column that `--skip` names. It matches no other heading. */
export const SKIPPED = "\0";

const MOST_TITLE_ROWS = 100;
/** So many rows are looked at, so a table with fewer is seen whole. */
export const SAMPLE_ROWS = 500;

type Top = { readonly line: number; readonly shown: string[]; readonly cells: string[]; readonly times: string[] }[];
const tops = new WeakMap<Table, Top>();

/** A table's first rows, as far as they can be read. Each row that may be the header looks at them, so they are kept. */
function topOf(table: Table): Top {
  const known = tops.get(table);
  if (known) return known;
  const top: Top = [];
  const rows = table.open();
  try {
    while (top.length < MOST_TITLE_ROWS + SAMPLE_ROWS && rows.next()) {
      const shown = headingsOf(rows);
      const cells = shown.map((text, column) => rows.stored?.(column) ?? text);
      const times = rows.clock ? shown.map((text, column) => rows.clock?.(column) ?? text) : shown;
      top.push({ line: rows.line, shown, cells, times });
    }
  } catch (error) {
    // It is reported, with its place, when the row is read in earnest.
    if (!(error instanceof InputError)) throw error;
  }
  tops.set(table, top);
  return top;
}

/** A row that may be a table's header, with a look at the rows below it. */
export class Head {
  /** For telling what a column means. Messages, offers and names take it as it is `written`. */
  readonly headings: readonly string[];
  private knownSample?: string[][];

  /** `line` is 0 for a table without a header. */
  constructor(
    readonly table: Table,
    readonly line: number,
    readonly written: readonly string[],
    { skip = [], keep = [], columns = {}, goods }: Pick<Reading, "skip" | "keep" | "columns" | "goods">,
    /** Whether the table is a bare list, in which rows that start with # or % are comments. */
    readonly isBare = line === 0,
  ) {
    const skipped = skip.map((name) => namedColumn(written, name));
    const named = goods === true ? keep.concat(Object.values(columns)).map((name) => namedColumn(written, name)) : [];
    this.headings = written.map((heading, column) => {
      if (skipped.includes(column)) return SKIPPED;
      return goods === true && !named.includes(column) ? asForChores(heading) : heading;
    });
  }

  /** The first rows below it. */
  get sample(): readonly (readonly string[])[] {
    this.knownSample ??= topOf(this.table)
      .filter(({ line }) => line > this.line)
      .slice(0, SAMPLE_ROWS)
      .map(({ cells }) => cells);
    return this.knownSample;
  }

  /** The same rows, with a workbook's times as they show and not as numbers. */
  get shown(): readonly (readonly string[])[] {
    return topOf(this.table).flatMap(({ line, shown }) => (line > this.line ? [shown] : []));
  }

  /** The same rows, with those times as HH:MM. */
  get times(): readonly (readonly string[])[] {
    return topOf(this.table).flatMap(({ line, times }) => (line > this.line ? [times] : []));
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

/** The matching of columns sees only `headings`, so its errors quote those. */
function quotingAsWritten<Layout>(head: Head, recognise: Recogniser<Layout>): Layout | undefined {
  try {
    return recognise(head);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = head.headings.reduce(
      (text, heading, column) => text.replace(quote(heading), () => quote(head.written[column])),
      error.diagnostic.message,
    );
    throw new InputError({ ...error.diagnostic, message }, error.place);
  }
}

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
      for (let skipped = 0, widest = 0, above = ""; skipped < MOST_TITLE_ROWS && rows.next(); skipped++) {
        const written = headingsOf(rows);
        const [width, isUnderAsWide] = [widthOf(written), widest >= widthOf(written)];
        widest = Math.max(widest, width);
        if (width < (reading.among ? 1 : 2)) continue;
        // Cut at its spaces, a comment is a row of words, and some may look like headings.
        if (table.delimiter === " " && !reading.delimiter && /^[#%]/.test(written[0])) continue;
        const head = withRowNames(new Head(table, rows.line, written, reading), skipped, reading);
        // Under a header that we do not know, a row of data may hold the word "chore", or pass for numbered agents.
        const repeatsLabel = () => above === written[0] || head.values(0).includes(written[0]);
        const isCosts = () => isRowOfCosts(written) && (reading.layout === "matrix" || reading.layout === "agent-rows");
        const isLetters = written.length === 2 && written.every(({ length }) => length === 1);
        const isData = isUnderAsWide && (isLetters || (written.some(looksNumeric) && (repeatsLabel() || isCosts())));
        above = written[0];
        const layout = isData ? undefined : quotingAsWritten(head, recognise);
        if (layout) return [{ head, rows, layout, skipped }];
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Quotes that are wrong under one delimiter may be right under another.
      const isSyntax = error.place.line !== undefined;
      if (!isSyntax) throw new InputError(error.diagnostic, { sheet: table.sheet, line: rows.line, ...error.place });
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
      throw invalid.columns(
        `the sheets ${listed(found, (each) => quote(each.head.table.sheet ?? ""))} each hold a table.`,
        {},
        [tip("Choose one with --sheet.")],
        { option: "sheet", sheets: found.map((each) => each.head.table.sheet) },
      );
    }
    if (sheet !== undefined && tables.length > 1)
      reading.notices.push(
        note("sheet", `Read the sheet ${quote(sheet)}.`, [tip("Use --sheet for another.")], {
          option: "sheet",
          sheets: tables.map((table) => table.sheet),
        }),
      );
    if (skipped > 0)
      reading.notices.push(
        warning("title-rows", `Skipped ${counted(skipped, "row")} above the header on line ${rows.line}.`),
      );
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

const isRowOfCosts = (cells: readonly string[]) =>
  cells[0] !== "" &&
  !CHORE_KEYS.concat(AGENT_KEYS).includes(keyOf(cells[0])) &&
  cells.slice(1).every((text) => looksNumeric(text) || isCannot(text));

/** A title that is merged across the table repeats one text, and so has the width 1. */
const widthOf = (written: readonly string[]) => new Set(written.filter(Boolean)).size;

/** The first row that could be a header, under the delimiter or in the sheet where that is widest. */
export function firstHead(tables: readonly Table[], options: Pick<Reading, "skip">): Head | undefined {
  const heads = tables.flatMap((table) => {
    const rows = table.open();
    try {
      for (let skipped = 0; skipped < MOST_TITLE_ROWS && rows.next(); skipped++) {
        if (widthOf(headingsOf(rows)) > 1) return [new Head(table, rows.line, headingsOf(rows), options)];
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return [];
  });
  // Any text with a space would split there.
  const widthIn = ({ table, written }: Head) => (table.delimiter === " " ? 1 : widthOf(written));
  return heads.sort((x, y) => widthIn(y) - widthIn(x))[0];
}

/** The error for a table with no header that we know. `whatIsMissing` tells the user what to do about that row. */
export function unknownHeader(tables: readonly Table[], whatIsMissing: (head?: Head) => string): InputError {
  const [table] = tables;
  const rows = table.open();
  if (!rows.next()) return invalid.file(`the file is empty. ${whatIsMissing()}`, { sheet: table.sheet });
  const wide = firstHead(tables, {});
  const head = wide && wide.table.delimiter !== " " ? wide : new Head(table, rows.line, headingsOf(rows), {});
  const place = { sheet: head.table.sheet, line: head.line, column: 1 };
  return invalid.layout(
    `the columns ${listed(head.written, quote, 8)} are not a known layout. ${whatIsMissing(head)}`,
    place,
  );
}
