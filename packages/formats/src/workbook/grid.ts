import type { Diagnostic } from "@efx-orient/model";
import { counted, grouped, invalid, requireHeap, warning } from "@efx-orient/model/internal";
import { MOST_COLUMNS, MOST_SHEET_CELLS } from "../limits.js";
import { ArrayRows, type ExactNumber } from "../table/array-rows.js";
import { durationNotice } from "../table/numbers.js";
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

const DAY = 86_400;
const MOST_ROWS = 1 << 24;
/** A row takes as much memory as this many cells, and counts as them towards the limit. */
const CELLS_PER_ROW = 16;
const HEAP_PER_CELL = 12;

function requireOnSheet(row: number, column: number): void {
  if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS))
    throw damaged("a cell lies off its sheet");
}

/** As "2027-03-01", or "2027-03-01 09:30" if it has a time of day. */
export function dateText(milliseconds: number): string {
  return (new Date(milliseconds).toJSON() ?? "#NUM!").replace(/T00:00:00.000Z$|(:00)?\.\d+Z$/, "").replace("T", " ");
}

/** As "09:30". Slots know no seconds. */
function clockText(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

/** A clock drops the whole days, so what it shows of a day or more is no amount. It is still that time of day. */
export function pastMidnight(seconds: number, date: string): Cell {
  return seconds < 2 * DAY
    ? { text: date, clock: clockText(seconds === DAY ? DAY : seconds - DAY), isText: true }
    : date;
}

/** The cells of one sheet. Empty rows take no room. */
export class Grid {
  readonly notices: Diagnostic[] = [];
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
    requireOnSheet(row, column);
    this.spend(Math.max(column + 1 - (this.rows[row]?.length ?? -CELLS_PER_ROW), 1));
    this.set(row, column, cell);
  }

  /** Puts one cell all over an area. That is counted first, so a small file cannot claim much time or memory. */
  fill({ top, left, bottom, right }: Area, cell: Cell | undefined): void {
    if (top === bottom && left === right && cell !== undefined) this.put(top, left, cell);
    else if (cell !== "" && top <= bottom && left <= right) {
      this.spend(
        (bottom - top + 1) * (this.rows[bottom]?.length >= left ? right - left + 1 : right + 1 + CELLS_PER_ROW),
      );
      requireOnSheet(top, left);
      requireOnSheet(bottom, right);
      for (let row = top; row <= bottom; row++) for (let at = left; at <= right; at++) this.set(row, at, cell);
    }
  }

  private set(row: number, column: number, cell: Cell | undefined): void {
    this.rows[row] ??= [];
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

  /** Its unit is settled once the whole sheet is known. `look` is how the sheet shows it, or whether that has seconds. */
  duration(seconds: number, look: string | boolean): Cell {
    if (!Number.isFinite(seconds)) return "#NUM!";
    const whole = Math.round(Math.abs(seconds));
    const parts = [Math.floor(whole / 60) % 60].concat(look || whole % 60 > 0 ? whole % 60 : []);
    const clock = `${Math.floor(whole / 3600)}${parts.map((part) => `:${String(part).padStart(2, "0")}`).join("")}`;
    const cell = {
      text: "",
      shown: typeof look === "string" && look ? look : clock,
      clock: seconds < 0 ? undefined : clockText(whole),
      seconds: Math.round(1000 * seconds) / 1000,
    };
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
    const before = this.budget.cells;
    this.budget.cells += cells;
    if (this.budget.cells > MOST_SHEET_CELLS) {
      throw invalid.size(
        `the sheets span more than the limit of ${grouped(MOST_SHEET_CELLS)} cells. Clear any stray cells far from the table.`,
      );
    }
    if (before >> 20 !== this.budget.cells >> 20)
      requireHeap(HEAP_PER_CELL * this.budget.cells, "Reading this workbook");
  }

  /** Merged cells show their first cell across them all, even a blank one, as far as the sheet has cells. */
  private spread({ top, left, bottom, right }: Area): void {
    const area = { top, left, bottom: Math.min(bottom, this.rows.length - 1), right: Math.min(right, this.width - 1) };
    this.fill(area, this.rows[top]?.[left]);
  }

  private settleDurations(): void {
    if (this.durations.length === 0) return;
    const inSeconds = this.durations.some(({ seconds }) => seconds % 15 !== 0);
    const notice = durationNotice(inSeconds);
    for (const cell of this.durations) {
      // Times that only name the chores need no word.
      const read = () => {
        if (!this.notices.includes(notice)) this.notices.push(notice);
      };
      Object.assign(cell, { text: String(inSeconds ? cell.seconds : cell.seconds / 60), onRead: read });
    }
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
      warning(
        "hidden-cells",
        `The sheet has ${counted(found.length, `hidden ${kind}`)}, starting with ${kind} ${found[0] + 1}. Hidden cells are read like any others: delete them to leave them out.`,
      ),
    );
  }
}
