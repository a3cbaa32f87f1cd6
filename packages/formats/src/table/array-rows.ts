import { type Decimal, type NameTable, parseDecimal } from "@efx-orient/model/internal";
import { cleanName } from "../text/names.js";
import type { Rows } from "./rows.js";

/** A row that is held in memory. A number is one that needs no knowledge of the writer's locale. */
export interface ArrayRow {
  readonly line: number;
  readonly cells: readonly (string | ExactNumber | undefined)[];
}

/** A number from a format that has numbers, as an exact decimal with a point. */
export interface ExactNumber {
  readonly text: string;
  /** For a time, how the sheet shows it. That is the cell as a name. */
  readonly shown?: string;
  /** For a time, its value on a 24-hour clock as HH:MM, however it shows. */
  readonly clock?: string;
  /** Set where it has a `clock`, but is no number. */
  readonly isText?: boolean;
  /** Told when it is read as a number. */
  onRead?(): void;
}

/** The rows of a workbook, a Markdown table or JSON records. */
export class ArrayRows implements Rows {
  line = 0;
  private cells: ArrayRow["cells"] = [];
  private index = 0;

  constructor(
    readonly expected: number,
    private readonly rowAt: (index: number) => ArrayRow,
  ) {}

  get count(): number {
    return this.cells.length;
  }

  next(): boolean {
    while (this.index < this.expected) {
      ({ line: this.line, cells: this.cells } = this.rowAt(this.index++));
      if (this.cells.some((_, column) => !this.isBlank(column))) return true;
    }
    return false;
  }

  isBlank(column: number): boolean {
    return this.text(column) === "";
  }

  text(column: number): string {
    const cell = this.cells[column] ?? "";
    return typeof cell === "string" ? cleanName(cell) : (cell.shown ?? cell.text);
  }

  stored(column: number): string | undefined {
    const cell = this.cells[column];
    return typeof cell === "object" ? cell.text : undefined;
  }

  clock(column: number): string | undefined {
    const cell = this.cells[column];
    return typeof cell === "object" ? cell.clock : undefined;
  }

  intern(column: number, names: NameTable): number {
    return names.intern(this.text(column));
  }

  plainNumber(column: number): Decimal | undefined {
    const cell = this.cells[column];
    if (typeof cell !== "object" || cell.isText) return undefined;
    cell.onRead?.();
    return parseDecimal(cell.text);
  }
}
