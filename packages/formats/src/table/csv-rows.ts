import { InputError } from "@efx-orient/model";
import type { NameTable } from "@efx-orient/model/internal";
import { MOST_CELL_BYTES, MOST_COLUMNS } from "../limits.js";
import { cleanName } from "../text/names.js";
import { unguard } from "./formula-guard.js";
import type { Rows } from "./rows.js";

const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, MINUS, ZERO] = Array.from("\t\n\r \"'-0", (c) => c.charCodeAt(0));
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** How a cell's bytes relate to its text. */
const VERBATIM = 0;
const NEEDS_CLEANING = 1;
const HAS_QUOTES = 2;

/**
 * RFC 4180 rows straight from UTF-8 bytes, with any delimiter and any line ending. A cell of plain ASCII becomes a name
 * or a number without ever being a string, which is most of what makes large files fast.
 */
export class CsvRows implements Rows {
  line = 0;
  count = 0;
  private at = 0;
  private nextLine = 1;
  private readonly starts = new Int32Array(MOST_COLUMNS);
  private readonly ends = new Int32Array(MOST_COLUMNS);
  private readonly kinds = new Uint8Array(MOST_COLUMNS);

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {}

  get expected(): number {
    const sample = this.bytes.subarray(this.bytes.length >> 1).subarray(0, 65_536);
    const lines = sample.reduce((count, byte) => count + +(byte === LF), 1);
    return Math.ceil((1.1 * lines * this.bytes.length) / (sample.length + 1));
  }

  next(): boolean {
    while (this.at < this.bytes.length) {
      this.readRow();
      for (let column = 0; column < this.count; column++) if (!this.isBlank(column)) return true;
    }
    return false;
  }

  isBlank(column: number): boolean {
    if (column >= this.count || this.starts[column] === this.ends[column]) return true;
    return this.kinds[column] !== VERBATIM && this.text(column) === "";
  }

  text(column: number): string {
    if (column >= this.count) return "";
    if (this.ends[column] - this.starts[column] > MOST_CELL_BYTES) {
      throw this.error(column, `a cell is longer than the limit of ${MOST_CELL_BYTES} bytes. Look for a stray quote.`);
    }
    const text = decoder.decode(this.bytes.subarray(this.starts[column], this.ends[column]));
    return unguard(cleanName(this.kinds[column] === HAS_QUOTES ? text.replaceAll('""', '"') : text));
  }

  intern(column: number, names: NameTable): number {
    if (this.kinds[column] !== VERBATIM) return names.intern(this.text(column));
    return names.internBytes(this.bytes, this.starts[column], this.ends[column]);
  }

  plainNumber(column: number): number | undefined {
    const { bytes } = this;
    const end = this.ends[column];
    const isNegative = bytes[this.starts[column]] === MINUS;
    const start = this.starts[column] + +isNegative;
    if (column >= this.count || end <= start || end - start > 15) return undefined;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return undefined;
      value = 10 * value + digit;
    }
    return isNegative ? 0 - value : value;
  }

  private readRow(): void {
    const { bytes, delimiter, starts, ends, kinds } = this;
    const { length } = bytes;
    let { at } = this;
    let column = 0;
    this.line = this.nextLine;
    for (; ; at++) {
      if (column === MOST_COLUMNS)
        throw this.error(column, `there are more than the limit of ${MOST_COLUMNS} columns.`);
      at = this.skipPadding(at);
      if (at < length && bytes[at] === QUOTE) {
        at = this.readQuoted(at, column);
      } else {
        let bits = 0;
        starts[column] = at;
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === delimiter || byte === LF || byte === CR) break;
          bits |= byte;
        }
        ends[column] = at;
        kinds[column] = bits >> 7;
      }
      if (kinds[column] === VERBATIM && this.hasOddEdges(column)) kinds[column] = NEEDS_CLEANING;
      column++;
      if (at >= length || bytes[at] !== delimiter) break;
    }
    this.count = column;
    this.nextLine++;
    this.at = at + 1 < length && bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  private skipPadding(from: number): number {
    const { bytes, delimiter } = this;
    let at = from;
    while (at < bytes.length && (bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== delimiter) at++;
    return at;
  }

  private hasOddEdges(column: number): boolean {
    const { bytes } = this;
    const start = this.starts[column];
    const end = this.ends[column];
    return start < end && (bytes[start] <= SPACE || bytes[start] === APOSTROPHE || bytes[end - 1] <= SPACE);
  }

  /** Returns the position after the cell that opens at `opening`. */
  private readQuoted(opening: number, column: number): number {
    const { bytes } = this;
    let kind = VERBATIM;
    let at = opening + 1;
    for (; bytes[at] !== QUOTE || bytes[at + 1] === QUOTE; at++) {
      if (at >= bytes.length)
        throw this.error(column, 'a quote opens here and never closes. Close it, and write a quote inside it as "".');
      const byte = bytes[at];
      if (byte === QUOTE) {
        kind = HAS_QUOTES;
        at++;
      } else if (byte < SPACE || byte > 0x7f) {
        kind ||= NEEDS_CLEANING;
        if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.nextLine++;
      }
    }
    this.starts[column] = opening + 1;
    this.ends[column] = at;
    this.kinds[column] = kind;
    at = this.skipPadding(at + 1);
    if (at >= bytes.length || bytes[at] === this.delimiter || bytes[at] === LF || bytes[at] === CR) return at;
    throw this.error(
      column,
      'text follows a closing quote. Put the whole cell in quotes, and write a quote inside it as "".',
    );
  }

  private error(column: number, problem: string): InputError {
    return new InputError(problem, { line: this.line, column: column + 1 });
  }
}
