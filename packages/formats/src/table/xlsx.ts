import { InputError } from "@efx-orient/model";
import { listed, type NameTable, parseDecimal, quote } from "@efx-orient/model/internal";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { FILE_LIMITS, MOST_SHEET_CELLS, requireSize } from "../limits.js";
import type { Reading } from "../options.js";
import { cleanName } from "../text/names.js";
import type { Rows, Table } from "./rows.js";

/** The workbook's sheets, or the one that the user chose. */
export async function xlsxTables(bytes: Uint8Array, { sheet: wanted }: Reading): Promise<Table[]> {
  const sheets = await readSheets(bytes);
  const tables = sheets.map(({ sheet, data }) => ({ sheet, open: () => new SheetRows(data) }));
  if (wanted === undefined) return tables;
  const chosen = tables.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase()) ?? tables[Number(wanted) - 1];
  if (chosen) return [chosen];
  throw new InputError(
    `there is no sheet ${quote(wanted)}. The workbook has ${listed(tables, ({ sheet }) => quote(sheet))}.`,
  );
}

async function readSheets(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const sheets = await readWorkbook(zipSync(screenedParts(bytes), { level: 0 }).buffer as ArrayBuffer, {
      parseNumber,
    });
    if (sheets.length > 0 && sheets.every((each) => each?.data)) return sheets;
    throw new Error("a sheet is missing");
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = String((error as Error)?.message).slice(0, 120);
    throw new InputError(`this is not an xlsx workbook, or it is damaged (${cause}). Save it again as xlsx or CSV.`);
  }
}

/** Spreadsheets show 15 digits of a fraction and store the binary noise beyond them: 0.1 + 0.2 is 0.3 there. */
function parseNumber(text: string): number | string {
  if (/^-?\d+$/.test(text)) return text;
  return text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(Number(text).toPrecision(15));
}

/** The XML parts of the archive, within the limits. No part unpacks to more than the size that it declares. */
function screenedParts(bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      requireSize(unpacked, FILE_LIMITS.xlsx, "the unpacked workbook");
      return true;
    },
  });
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!/<(\w+:)?sheetData/.test(xml)) continue;
    cells += extentOf(xml);
    if (cells > MOST_SHEET_CELLS) {
      throw new InputError(
        `the sheets span more than the limit of ${MOST_SHEET_CELLS} cells. Clear any stray cell far from the table.`,
      );
    }
    parts[name] = strToU8(revealBrokenCells(xml));
  }
  return parts;
}

/** The library fills the whole rectangle up to the last row and column. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)([^"']*)/g)) {
    rows = Math.max(rows, Number(row) || 0);
    columns = Math.max(
      columns,
      Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** The library reads errors such as #DIV/0!, and formulas without a stored result, as blanks. Here they become text. */
function revealBrokenCells(xml: string): string {
  const uncalculated =
    /<((?:\w+:)?)c(\s[^<>]*)><\1f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1f>)(?:<\1v\s*\/>|<\1v><\/\1v>)?<\/\1c>/g;
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, "$1str")
    .replace(uncalculated, (cell, prefix, attributes) => {
      if (/\bt=["']str/.test(attributes)) return cell;
      return `<${prefix}c${attributes.replace(/\st=["']\w*["']/, "")} t="str"><${prefix}v>#UNCALCULATED</${prefix}v></${prefix}c>`;
    });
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
