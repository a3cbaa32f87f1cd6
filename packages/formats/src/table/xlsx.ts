import { InputError, TooLargeError } from "@efx-orient/model";
import { listed, type NameTable, parseDecimal, quote } from "@efx-orient/model/internal";
import readWorkbook from "read-excel-file/universal";
import type { Reading } from "../options.js";
import { cleanName } from "../text/names.js";
import type { Rows, Table } from "./rows.js";
import { type Area, screen } from "./xlsx-screen.js";

interface Sheet extends Table {
  readonly sheet: string;
  readonly isHidden: boolean;
}

/** The workbook's visible sheets, or the one that the user chose. */
export async function xlsxTables(bytes: Uint8Array, { sheet: wanted }: Reading): Promise<Table[]> {
  const sheets = await readSheets(bytes);
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden || sheets.every((each) => each.isHidden));
  const chosen = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (chosen) return [chosen];
  throw new InputError(
    `there is no sheet ${quote(wanted)}. The workbook has ${listed(sheets, ({ sheet }) => quote(sheet))}.`,
  );
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const { archive, sheets } = screen(bytes);
    // A sheet that is only a chart has no data.
    const withData = (await readWorkbook(archive, { parseNumber })).filter((each) => each?.data);
    if (withData.length === 0) throw new Error("it has no sheet with cells");
    return withData.map(({ sheet, data }) => {
      const { isHidden = false, merged = [] } = sheets.get(sheet) ?? {};
      for (const area of merged) spread(data, area);
      return { sheet, isHidden, open: () => new SheetRows(data) };
    });
  } catch (error) {
    if (error instanceof InputError || error instanceof TooLargeError) throw error;
    const cause = String((error as Error)?.message).slice(0, 120);
    throw new InputError(`this is not an xlsx workbook, or it is damaged (${cause}). Save it again as xlsx or CSV.`);
  }
}

/** Merged cells show their first cell's value across them all. */
function spread(data: unknown[][], { top, left, bottom, right }: Area): void {
  for (const row of data.slice(top - 1, bottom)) row.fill(data[top - 1]?.[left - 1], left - 1, right);
}

/** Spreadsheets show 15 digits of a fraction and store the binary noise beyond them: 0.1 + 0.2 is 0.3 there. */
function parseNumber(text: string): number | string {
  if (/^-?\d+$/.test(text)) return text;
  return text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(Number(text).toPrecision(15));
}

class SheetRows implements Rows {
  line = 0;
  private cells: unknown[] = [];

  constructor(private readonly data: unknown[][]) {}

  get count(): number {
    return this.cells.length;
  }

  get expected(): number {
    return this.data.length;
  }

  next(): boolean {
    while (this.line < this.data.length) {
      this.cells = this.data[this.line++];
      if (this.cells.some((_, column) => !this.isBlank(column))) return true;
    }
    return false;
  }

  isBlank(column: number): boolean {
    return this.text(column) === "";
  }

  text(column: number): string {
    const cell = this.cells[column] ?? "";
    return cell instanceof Date ? (cell.toJSON() ?? "#DATE").replace("T00:00:00.000Z", "") : cleanName(String(cell));
  }

  intern(column: number, names: NameTable): number {
    const text = this.text(column);
    if (!/^#(UNCALCULATED|N\/A|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC)!)$/.test(text)) return names.intern(text);
    throw new InputError(
      `the cell's formula gives ${text} in place of a name. Mend or recalculate it, and save the workbook.`,
    );
  }

  plainNumber(column: number): number | undefined {
    const cell = this.cells[column];
    return typeof cell === "number" ? (parseDecimal(cell) as number) : undefined;
  }
}
