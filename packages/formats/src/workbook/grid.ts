import { InputError } from "@efx-orient/model";
import { counted, grouped } from "@efx-orient/model/internal";
import { MOST_COLUMNS, MOST_SHEET_CELLS } from "../limits.js";
import { ArrayRows, type ExactNumber } from "../table/array-rows.js";
import type { Table } from "../table/rows.js";
import { damaged } from "./archive.js";

export type Cell = string | ExactNumber;

/** A sheet that is not read until it is wanted. */
export interface Sheet {
  readonly sheet: string;
  readonly isHidden: boolean;
  read(): Grid;
}

/** Rows and columns count from 0. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const MOST_ROWS = 1 << 24;

/** The cells of one sheet. Empty rows take no room. */
export class Grid {
  readonly notices: string[] = [];
  readonly merged: Area[] = [];
  /** The ranges of rows and of columns that are hidden, each from its first to its last. */
  readonly hidden = { row: [] as [number, number][], column: [] as [number, number][] };
  private readonly rows: (Cell | undefined)[][] = [];
  private readonly numbers = new Map<string, Cell>();
  private readonly durations: { text: string; readonly seconds: number }[] = [];
  private width = 0;

  /** `budget` is shared by the sheets of one workbook. */
  constructor(private readonly budget: { cells: number }) {}

  put(row: number, column: number, cell: Cell): void {
    if (cell === "") return;
    if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS))
      throw damaged("a cell lies off its sheet");
    this.rows[row] ??= [];
    this.spend(Math.max(column + 1 - this.rows[row].length, 1));
    this.rows[row][column] = cell;
    this.width = Math.max(this.width, column + 1);
  }

  /** Spreadsheets show 15 digits of a fraction and store the binary noise beyond them: 0.1 + 0.2 is 0.3 there. */
  number(text: string): Cell {
    let cell = this.numbers.get(text);
    if (cell !== undefined) return cell;
    const isNumber = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text));
    cell = isNumber ? { text: /^-?\d+$/.test(text) ? text : String(Number(Number(text).toPrecision(15))) } : text;
    if (this.numbers.size < 10_000) this.numbers.set(text, cell);
    return cell;
  }

  /** Its unit is settled once the whole sheet is known. */
  duration(seconds: number): Cell {
    if (!Number.isFinite(seconds)) return "#NUM!";
    const cell = { text: "", seconds: Math.round(1000 * seconds) / 1000 };
    this.durations.push(cell);
    return cell;
  }

  toTable(sheet: string): Table {
    this.settleDurations();
    for (const area of this.merged) this.spread(area);
    const filled = Object.keys(this.rows).map(Number);
    this.noteHidden("row", filled);
    const isUsed = new Uint8Array(this.width);
    for (const row of this.hidden.column.length > 0 ? filled : []) {
      for (const [at, cell] of this.rows[row].entries()) if (cell !== undefined) isUsed[at] = 1;
    }
    this.noteHidden(
      "column",
      Array.from(isUsed.keys()).filter((column) => isUsed[column]),
    );
    const rowAt = (index: number) => ({ line: filled[index] + 1, cells: this.rows[filled[index]] });
    return { sheet, open: () => new ArrayRows(filled.length, rowAt), notices: () => this.notices };
  }

  private spend(cells: number): void {
    this.budget.cells += cells;
    if (this.budget.cells <= MOST_SHEET_CELLS) return;
    throw new InputError(
      `the sheets span more than the limit of ${grouped(MOST_SHEET_CELLS)} cells. Clear any stray cells far from the table.`,
    );
  }

  /** Merged cells show their first cell's value across them all, as far as the sheet has cells. */
  private spread({ top, left, bottom, right }: Area): void {
    const cell = this.rows[top]?.[left];
    if (cell === undefined) return;
    const [rowStop, columnStop] = [Math.min(bottom + 1, this.rows.length), Math.min(right + 1, this.width)];
    for (let row = top; row < rowStop; row++) for (let at = left; at < columnStop; at++) this.put(row, at, cell);
  }

  private settleDurations(): void {
    if (this.durations.length === 0) return;
    const [unit, size] = this.durations.every(({ seconds }) => seconds % 15 === 0) ? ["minutes", 60] : ["seconds", 1];
    for (const cell of this.durations) cell.text = String(cell.seconds / size);
    this.notices.push(`Read the times and durations as ${unit}, so that 1:30:00 is ${5400 / size}.`);
  }

  private noteHidden(kind: "row" | "column", used: readonly number[]): void {
    const ranges = this.hidden[kind].sort(([x], [y]) => x - y);
    let at = 0;
    const found = used.filter((index) => {
      while (at < ranges.length && ranges[at][1] < index) at++;
      return at < ranges.length && ranges[at][0] <= index;
    });
    if (found.length === 0) return;
    this.notices.push(
      `The sheet has ${counted(found.length, `hidden ${kind}`)}, starting with ${kind} ${found[0] + 1}. Hidden cells are read like any others: delete them to leave them out.`,
    );
  }
}
