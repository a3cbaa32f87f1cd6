import { InputError } from "@efx-orient/model";
import { MOST_COLUMNS } from "../limits.js";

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

/** Finds the cells of RFC 4180 text in UTF-8, with any delimiter and any line ending, a block of rows at a time. */
export class CsvCells {
  /** Cell i of the block is `bytes[starts[i] .. ends[i])`, without its quotes. */
  readonly starts = new Int32Array(2 * MOST_COLUMNS);
  readonly ends = new Int32Array(2 * MOST_COLUMNS);
  readonly kinds = new Uint8Array(2 * MOST_COLUMNS);
  /** Row r of the block starts on line `lines[r]`, and has the cells from `firstCells[r]` up to `firstCells[r + 1]`. */
  readonly firstCells = new Int32Array(MOST_ROWS_IN_BLOCK + 1);
  readonly lines = new Int32Array(MOST_ROWS_IN_BLOCK + 1);
  rowCount = 0;
  private at = 0;
  private line = 1;

  constructor(
    readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {}

  /** Reads the next block, which is empty at the end of the text. */
  readBlock(mostRows: number): void {
    const { firstCells } = this;
    for (this.rowCount = 0; this.rowCount < mostRows && this.at < this.bytes.length; this.rowCount++) {
      if (firstCells[this.rowCount] >= MOST_COLUMNS) break;
      this.lines[this.rowCount] = this.line;
      firstCells[this.rowCount + 1] = this.readRow(firstCells[this.rowCount]);
    }
    this.lines[this.rowCount] = this.line;
  }

  private readRow(firstCell: number): number {
    const { bytes, delimiter, starts, ends, kinds } = this;
    const { length } = bytes;
    let { at } = this;
    let cell = firstCell;
    for (; ; at++) {
      if (cell - firstCell === MOST_COLUMNS)
        throw this.error(cell, `there are more than the limit of ${MOST_COLUMNS} columns.`);
      if (at < length && bytes[at] <= QUOTE) at = this.skipPadding(at);
      if (at < length && bytes[at] === QUOTE) {
        at = this.readQuoted(at, cell);
      } else {
        let bits = 0;
        starts[cell] = at;
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === delimiter || byte === LF || byte === CR) break;
          bits |= byte;
        }
        ends[cell] = at;
        kinds[cell] = bits >> 7;
      }
      const start = starts[cell];
      const hasOddEdge =
        start < ends[cell] && (bytes[start] <= SPACE || bytes[start] === APOSTROPHE || bytes[ends[cell] - 1] <= SPACE);
      if (hasOddEdge) kinds[cell] ||= NEEDS_CLEANING;
      cell++;
      if (at >= length || bytes[at] !== delimiter) break;
    }
    this.line++;
    this.at = at + 1 < length && bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    return cell;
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
      if (at >= bytes.length)
        throw this.error(cell, 'a quote opens here and never closes. Close it, and write a quote inside it as "".');
      const byte = bytes[at];
      if (byte === QUOTE) {
        kind = HAS_QUOTES;
        at++;
      } else if (byte < SPACE || byte > 0x7f) {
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
    return new InputError(problem, {
      line: this.lines[this.rowCount],
      column: cell - this.firstCells[this.rowCount] + 1,
    });
  }
}
