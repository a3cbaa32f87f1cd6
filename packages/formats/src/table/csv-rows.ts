import { invalid, type NameTable, wholeNumberAt } from "@efx-orient/model/internal";
import { MOST_CELL_BYTES } from "../limits.js";
import { cleanName } from "../text/names.js";
import { type CsvCells, HAS_QUOTES, MOST_ROWS_IN_BLOCK, VERBATIM } from "./csv-cells.js";
import { unguard } from "./formula-guard.js";
import { addPlainRows } from "./plain-rows.js";
import type { NameColumn, PlainReading, Rows } from "./rows.js";

const LF = 0x0a;
const QUOTE = 0x22;
const HASH = 0x23;
const MINUS = 0x2d;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A cell that needs no cleaning becomes a name or a number without ever being a string, which makes large files fast. */
export class CsvRows implements Rows {
  line = 0;
  count = 0;
  private row = 0;
  private firstCell = 0;
  private nameColumns: readonly NameColumn[] = [];
  private readonly chosen = new Int32Array(MOST_ROWS_IN_BLOCK);

  constructor(private readonly cells: CsvCells) {}

  get expected(): number {
    const { text } = this.cells;
    const sample = text.subarray(text.length >> 1, (text.length >> 1) + 65_536);
    const lines = sample.reduce((count, byte) => count + +(byte === LF), 1);
    return Math.ceil((1.1 * lines * text.length) / (sample.length + 1));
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
      throw invalid.size(problem, { line: this.line, column: column + 1 });
    }
    const text = decoder.decode(bytes.subarray(starts[cell], ends[cell]));
    if (kinds[cell] === VERBATIM) return text;
    return unguard(cleanName(kinds[cell] === HAS_QUOTES ? text.replaceAll('""', '"') : text));
  }

  intern(column: number, names: NameTable): number {
    const { view, starts, ends, kinds, keys } = this.cells;
    const cell = this.firstCell + column;
    return kinds[cell] === VERBATIM
      ? names.internBytes(view, starts[cell], ends[cell], keys[cell])
      : names.intern(this.text(column));
  }

  plainNumber(column: number): number | undefined {
    const { bytes, view, starts, ends } = this.cells;
    const cell = this.firstCell + column;
    if (column >= this.count || starts[cell] === ends[cell]) return undefined;
    const isNegative = bytes[starts[cell]] === MINUS;
    const value = wholeNumberAt(view, starts[cell] + +isNegative, ends[cell]);
    return value < 0 ? undefined : isNegative ? 0 - value : value;
  }

  readPlainRows(reading: PlainReading): number {
    const count = addPlainRows(this.cells, this.row + 1, reading);
    this.row += count;
    return count;
  }

  /** Above the header it reads one row at a time: what follows may be malformed only under this delimiter. */
  private readBlock(): void {
    const { cells, chosen } = this;
    cells.readBlock(this.nameColumns.length > 0 ? MOST_ROWS_IN_BLOCK : 1);
    this.row = 0;
    const { firstCells, rowCount } = cells;
    cells.keys.fill(0, 0, firstCells[rowCount]);
    for (const [column, names] of this.nameColumns) {
      for (let row = 0; row < rowCount; row++)
        chosen[row] = Math.min(firstCells[row] + column, firstCells[row + 1] - 1);
      names.warm(cells, chosen, rowCount);
    }
  }
}
