import { type InputError, LIMITS } from "@efx-orient/model";
import { invalid, viewOf } from "@efx-orient/model/internal";
import { MOST_COLUMNS } from "../limits.js";
import { type Bytes, WINDOW } from "../text/bytes.js";
import { isCleanAt } from "../text/names.js";
import { findMarks, GROUP } from "./csv-marks.js";

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;

/** How a cell's bytes relate to its text. */
export const VERBATIM = 0;
const NEEDS_CLEANING = 1;
export const HAS_QUOTES = 2;

export const MOST_ROWS_IN_BLOCK = 64;
/** Marks are found in this many bytes at a time, which stay in the cache until their rows are read. */
const STRETCH = 1 << 14;
/** A comment starts with # or %, an error value with #, and guarded text with an apostrophe. Those come before this. */
const FIRST_PLAIN_BYTE = 0x28;

/** Finds the cells of RFC 4180 text in UTF-8, with any delimiter and any line ending, a block of rows at a time. */
export class CsvCells {
  /** The part of the text that holds the block. */
  bytes: Uint8Array = new Uint8Array();
  view = viewOf(this.bytes);
  /** Cell i of the block is `bytes[starts[i] .. ends[i])`, without its quotes. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly kinds: Uint8Array;
  /** For `NameTable.warm`. */
  readonly keys: Int32Array;
  /** Row r of the block starts on line `lines[r]`, and has the cells from `firstCells[r]` up to `firstCells[r + 1]`. */
  readonly firstCells = new Int32Array(MOST_ROWS_IN_BLOCK + 1);
  readonly lines = new Int32Array(MOST_ROWS_IN_BLOCK + 1);
  /** 1 for a row whose cells are all verbatim, none of them blank, too long for a name, or oddly begun. */
  readonly isPlain = new Uint8Array(MOST_ROWS_IN_BLOCK);
  rowCount = 0;
  private window = new Uint8Array();
  private windowSize = WINDOW;
  /** Where `bytes` starts in the text, and whether it has all the rest. */
  private offset = 0;
  private reachesEnd = false;
  private at = 0;
  private line = 1;
  /** From `findMarks`. They are known up to `marked`, and those from `mark` to `markCount` are not passed yet. */
  private marks = new Int32Array();
  private mark = 0;
  private markCount = 0;
  private marked = 0;

  constructor(
    readonly text: Bytes,
    private readonly delimiter: number,
  ) {
    const mostCells = Math.min(2 * MOST_COLUMNS, text.length + 1);
    this.starts = new Int32Array(mostCells);
    this.ends = new Int32Array(mostCells);
    this.kinds = new Uint8Array(mostCells);
    this.keys = new Int32Array(mostCells);
  }

  /** Reads the next block, which is empty at the end of the text. */
  readBlock(mostRows: number): void {
    this.readRows(mostRows);
    while (this.rowCount === 0 && !this.reachesEnd) {
      this.moveWindow();
      this.readRows(mostRows);
    }
    this.lines[this.rowCount] = this.line;
  }

  /** To the next row. It grows if that row was its first, and so did not fit. */
  private moveWindow(): void {
    if (this.at === 0 && this.bytes.length > 0) this.windowSize *= 2;
    const size = Math.min(this.windowSize, this.text.length);
    if (this.window.length < size) this.window = new Uint8Array(size);
    this.offset += this.at;
    this.at = 0;
    this.marked = 0;
    this.bytes = this.text.subarray(this.offset, this.offset + size, this.window);
    this.view = viewOf(this.bytes);
    this.reachesEnd = this.offset + size >= this.text.length;
  }

  private readRows(mostRows: number): void {
    const { firstCells, lines, bytes } = this;
    for (this.rowCount = 0; this.rowCount < mostRows && this.at < bytes.length; this.rowCount++) {
      if (firstCells[this.rowCount] >= MOST_COLUMNS) return;
      lines[this.rowCount] = this.line;
      if (mostRows > 1 && this.at + LIMITS.nameBytes > this.marked) this.markStretch();
      const plainEnd = mostRows > 1 ? this.readPlainRow(firstCells[this.rowCount]) : -1;
      this.isPlain[this.rowCount] = +(plainEnd >= 0);
      const end = plainEnd >= 0 ? plainEnd : this.readRow(firstCells[this.rowCount]);
      // The row, or its line ending, may go on past the window. It is then read again in the next.
      if (end + 1 >= bytes.length && !this.reachesEnd) {
        this.line = lines[this.rowCount];
        return;
      }
      this.line++;
      this.at = end + 1 < bytes.length && bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
  }

  /** From this row on, as far as the window has whole groups. */
  private markStretch(): void {
    const { at, bytes } = this;
    const length = Math.min(STRETCH, Math.max(bytes.length - at - 2, 0) & -GROUP);
    if (this.marks.length < length) this.marks = new Int32Array(length);
    this.mark = 0;
    this.markCount = findMarks(this, at, at + length, this.delimiter, this.marks);
    this.marked = length < STRETCH ? bytes.length + LIMITS.nameBytes : at + length;
  }

  /** As `readRow`, from mark to mark. It gives up with -1 on a row that is not plain. Quotes round a cell are plain. */
  private readPlainRow(firstCell: number): number {
    const { bytes, delimiter, starts, ends, kinds, marks, markCount } = this;
    let { at, mark } = this;
    while (mark < markCount && marks[mark] < at) mark++;
    this.mark = mark;
    const limit = at + LIMITS.nameBytes;
    for (let cell = firstCell; mark < markCount; cell++) {
      let start = at;
      let end = marks[mark++];
      at = end;
      if (end === start && bytes[start] === QUOTE) {
        while (mark < markCount && bytes[marks[mark]] === delimiter) mark++;
        if (mark + 1 >= markCount || bytes[marks[mark]] !== QUOTE) return -1;
        start++;
        end = marks[mark];
        at = marks[mark + 1];
        mark += 2;
        if (at !== end + 1) return -1;
      }
      if (end === start || bytes[start] < FIRST_PLAIN_BYTE || bytes[end - 1] <= SPACE || at > limit) return -1;
      starts[cell] = start;
      ends[cell] = end;
      kinds[cell] = VERBATIM;
      const byte = bytes[at];
      if (byte !== delimiter) {
        if (byte !== LF && byte !== CR) return -1;
        this.mark = mark;
        this.firstCells[this.rowCount + 1] = cell + 1;
        return at;
      }
      at++;
    }
    return -1;
  }

  /** Returns the position after the row's last cell. */
  private readRow(firstCell: number): number {
    const { bytes, delimiter } = this;
    for (let at = this.at, cell = firstCell; ; at++, cell++) {
      if (cell - firstCell === MOST_COLUMNS)
        throw this.error(cell, `there are more than the limit of ${MOST_COLUMNS} columns.`);
      at = this.readCell(at, cell);
      if (at < bytes.length && bytes[at] === delimiter) continue;
      this.firstCells[this.rowCount + 1] = cell + 1;
      return at;
    }
  }

  /** Returns the position after the cell. */
  private readCell(from: number, cell: number): number {
    const { bytes, starts, ends, kinds } = this;
    kinds[cell] = VERBATIM;
    let at = this.skipPadding(from);
    if (at < bytes.length && bytes[at] === QUOTE) {
      at = this.readQuoted(at, cell);
    } else {
      starts[cell] = at;
      at = this.readUnquoted(at, cell);
      ends[cell] = at;
    }
    const start = starts[cell];
    const hasOddEdge =
      start < ends[cell] && (bytes[start] <= SPACE || bytes[start] === APOSTROPHE || bytes[ends[cell] - 1] <= SPACE);
    if (hasOddEdge) kinds[cell] ||= NEEDS_CLEANING;
    return at;
  }

  private readUnquoted(from: number, cell: number): number {
    const { bytes, delimiter, kinds } = this;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === delimiter || byte === LF || byte === CR) return at;
      if (byte >= 0xc0 && !isCleanAt(bytes, at)) kinds[cell] = NEEDS_CLEANING;
    }
    return bytes.length;
  }

  private skipPadding(from: number): number {
    const { bytes, delimiter } = this;
    let at = from;
    while (at < bytes.length && (bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== delimiter) at++;
    return at;
  }

  /** Returns the position after the cell that opens at `opening`. */
  private readQuoted(opening: number, cell: number): number {
    const { bytes } = this;
    let kind = VERBATIM;
    let at = opening + 1;
    for (; bytes[at] !== QUOTE || bytes[at + 1] === QUOTE; at++) {
      if (at >= bytes.length && !this.reachesEnd) return at;
      if (at >= bytes.length)
        throw this.error(cell, 'a quote opens here and never closes. Close it, and write a quote inside it as "".');
      const byte = bytes[at];
      if (byte === QUOTE) {
        kind = HAS_QUOTES;
        at++;
      } else if (byte < SPACE || (byte >= 0xc0 && !isCleanAt(bytes, at))) {
        kind ||= NEEDS_CLEANING;
        if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.line++;
      }
    }
    this.starts[cell] = opening + 1;
    this.ends[cell] = at;
    this.kinds[cell] = kind;
    at = this.skipPadding(at + 1);
    if (at >= bytes.length || bytes[at] === this.delimiter || bytes[at] === LF || bytes[at] === CR) return at;
    throw this.error(
      cell,
      'text follows a closing quote. Put the whole cell in quotes, and write a quote inside it as "".',
    );
  }

  private error(cell: number, problem: string): InputError {
    return invalid.file(problem, {
      line: this.lines[this.rowCount],
      column: cell - this.firstCells[this.rowCount] + 1,
    });
  }
}
