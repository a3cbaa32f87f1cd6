import { InputError } from "@efx-orient/model";
import { NameTable } from "@efx-orient/model/internal";
import { MOST_CELL_BYTES } from "../limits.js";
import { cleanName } from "../text/names.js";
import { type CsvCells, HAS_QUOTES, MOST_ROWS_IN_BLOCK, VERBATIM } from "./csv-cells.js";
import { unguard } from "./formula-guard.js";
import type { NameColumn, Rows } from "./rows.js";

const LF = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const MINUS = 0x2d;
const ZERO = 0x30;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A cell of plain ASCII becomes a name or a number without ever being a string, which makes large files fast. */
export class CsvRows implements Rows {
  line = 0;
  count = 0;
  private row = 0;
  private firstCell = 0;
  private nameColumns: readonly NameColumn[] = [];
  private readonly hashes = new Int32Array(MOST_ROWS_IN_BLOCK);

  constructor(private readonly cells: CsvCells) {}

  get expected(): number {
    const { bytes } = this.cells;
    const sample = bytes.subarray(bytes.length >> 1).subarray(0, 65_536);
    const lines = sample.reduce((count, byte) => count + +(byte === LF), 1);
    return Math.ceil((1.1 * lines * bytes.length) / (sample.length + 1));
  }

  get spansLines(): boolean {
    return this.cells.lines[this.row + 1] > this.line + 1;
  }

  get startsWithHash(): boolean {
    const { bytes, starts } = this.cells;
    const start = starts[this.firstCell];
    return bytes[start] === HASH && bytes[start - 1] !== QUOTE;
  }

  expectNames(columns: readonly NameColumn[]): void {
    this.nameColumns = columns.filter(([column]) => column >= 0);
  }

  next(): boolean {
    const { cells } = this;
    for (;;) {
      if (++this.row >= cells.rowCount) this.readBlock();
      if (cells.rowCount === 0) return false;
      this.line = cells.lines[this.row];
      this.firstCell = cells.firstCells[this.row];
      this.count = cells.firstCells[this.row + 1] - this.firstCell;
      for (let column = 0; column < this.count; column++) if (!this.isBlank(column)) return true;
    }
  }

  isBlank(column: number): boolean {
    const { starts, ends, kinds } = this.cells;
    const cell = this.firstCell + column;
    return (
      column >= this.count || starts[cell] === ends[cell] || (kinds[cell] !== VERBATIM && this.text(column) === "")
    );
  }

  text(column: number): string {
    if (column >= this.count) return "";
    const { bytes, starts, ends, kinds } = this.cells;
    const cell = this.firstCell + column;
    if (ends[cell] - starts[cell] > MOST_CELL_BYTES) {
      const problem = `a cell is longer than the limit of ${MOST_CELL_BYTES} bytes. Look for a stray quote.`;
      throw new InputError(problem, { line: this.line, column: column + 1 });
    }
    const text = decoder.decode(bytes.subarray(starts[cell], ends[cell]));
    if (kinds[cell] === VERBATIM) return text;
    return unguard(cleanName(kinds[cell] === HAS_QUOTES ? text.replaceAll('""', '"') : text));
  }

  intern(column: number, names: NameTable): number {
    const { bytes, starts, ends, kinds } = this.cells;
    const cell = this.firstCell + column;
    return kinds[cell] === VERBATIM
      ? names.internBytes(bytes, starts[cell], ends[cell])
      : names.intern(this.text(column));
  }

  plainNumber(column: number): number | undefined {
    const { bytes, starts, ends } = this.cells;
    const cell = this.firstCell + column;
    if (column >= this.count || starts[cell] === ends[cell]) return undefined;
    const isNegative = bytes[starts[cell]] === MINUS;
    const start = starts[cell] + +isNegative;
    const end = ends[cell];
    if (end <= start || end - start > 15) return undefined;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return undefined;
      value = 10 * value + digit;
    }
    return isNegative ? 0 - value : value;
  }

  /** Above the header it reads one row at a time: what follows may be malformed only under this delimiter. */
  private readBlock(): void {
    const { cells, hashes } = this;
    cells.readBlock(this.nameColumns.length > 0 ? MOST_ROWS_IN_BLOCK : 1);
    this.row = 0;
    const { bytes, starts, ends, firstCells, rowCount } = cells;
    for (const [column, names] of this.nameColumns) {
      for (let row = 0; row < rowCount; row++) {
        const cell = Math.min(firstCells[row] + column, firstCells[row + 1] - 1);
        hashes[row] = NameTable.hashOf(bytes, starts[cell], ends[cell]);
      }
      names.warm(hashes, rowCount);
    }
  }
}
