import { InputError } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, type NameTable } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { type Meaning, Signs } from "../text/sign.js";
import { isCannot, isErrorValue, isUnit } from "../text/words.js";
import type { Head, Headed } from "./header.js";
import { formulaError, type Numbers } from "./numbers.js";
import { RowShape } from "./row-shape.js";
import type { Rows } from "./rows.js";

const HASH = 0x23;

/** Reads the rows below a header into the builder of `cells`. */
export type TableReader = (cells: Cells) => void;

/** What every layout reads a table through: rows with a sound shape, names, and costs. */
export class Cells {
  readonly head: Head;
  readonly rows: Rows;
  readonly builder: InstanceBuilder;
  readonly shape: RowShape;
  /** The cell being read, so that any error can name it. */
  column = -1;
  /** How many rows have been read. It is the id of a chore that has none. */
  position = 0;
  private readonly signs: Signs;

  constructor(
    { head, rows }: Headed<unknown>,
    readonly numbers: Numbers,
    readonly reading: Reading,
  ) {
    this.head = head;
    this.rows = rows;
    this.builder = new InstanceBuilder(rows.expected);
    this.shape = new RowShape(head, rows);
    this.signs = new Signs(reading);
  }

  /** Moves to the next row of data. A first row with only units under `costColumns` is no such row. */
  next(costColumns: readonly number[]): boolean {
    const { rows } = this;
    while (rows.next()) {
      if (this.head.line === 0 && /^[#%]/.test(rows.plainNumber(0) === undefined ? rows.text(0) : "")) continue;
      this.shape.check();
      if (this.position > 0 || !this.holdsUnits(costColumns)) {
        this.position++;
        return true;
      }
      this.reading.notices.push(`Skipped the row of units on line ${rows.line}.`);
    }
    return false;
  }

  /** The number of the name in a cell that is not blank. */
  name(column: number, names: NameTable): number {
    const known = names.length;
    this.column = column;
    const number = this.rows.intern(column, names);
    if (number === known && names.bytes[names.offsets[number]] === HASH) requireName(names.at(number));
    return number;
  }

  /** The chore's number, from its id in this column or, without one, from its position. */
  choreId(column: number): number {
    this.column = column;
    const { chores } = this.builder;
    return column < 0 || this.rows.isBlank(column) ? chores.intern(String(this.position)) : this.name(column, chores);
  }

  /** Adds the row's chore, as often as the column `count` says, if there is one. */
  addChore(chore: number, count: number, agents: readonly number[], costs: readonly Decimal[]): void {
    if (count < 0) {
      this.builder.addEnds(this.choreId(chore), agents, costs);
      return;
    }
    const copies = this.count(count);
    this.column = chore;
    const id = chore < 0 || this.rows.isBlank(chore) ? String(this.position) : requireName(this.rows.text(chore));
    this.builder.addCopies(id, copies, agents, costs);
  }

  /** A blank is once. */
  count(column: number): number {
    return column < 0 || this.rows.isBlank(column) ? 1 : requireCount(Number(this.number(column)));
  }

  /** Whether the cell says "cannot do it". */
  isCannot(column: number): boolean {
    const { rows } = this;
    return rows.isBlank(column) || (rows.plainNumber(column) === undefined && isCannot(rows.text(column)));
  }

  cost(column: number, meaning: Meaning): Decimal {
    return this.signs.toCost(this.number(column), meaning);
  }

  private number(column: number): Decimal {
    const { rows } = this;
    this.column = column;
    return rows.plainNumber(column) ?? this.numbers.read(rows.text(column), rows.line, column);
  }

  private holdsUnits(columns: readonly number[]): boolean {
    const texts = columns.filter((column) => column >= 0).map((column) => this.rows.text(column));
    return texts.some(Boolean) && texts.every((text) => text === "" || isUnit(text));
  }
}

export function requireCount(count: number): number {
  if (Number.isInteger(count) && count >= 1) return count;
  throw new InputError(
    `a count must be a whole number, 1 or more, not ${count}. Count over a longer period, or leave the chore out.`,
  );
}

export function requireName(text: string): string {
  if (!isErrorValue(text)) return text;
  throw formulaError(text, "name");
}
