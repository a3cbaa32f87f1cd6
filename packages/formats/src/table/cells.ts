import {
  AGENT_TERMS,
  type AgentTerm,
  type Decimal,
  InstanceBuilder,
  invalid,
  type NameTable,
  parseDecimal,
  quote,
  type RowInput,
  requireWhole,
  WORDS,
  warning,
} from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { type Meaning, Signs } from "../text/sign.js";
import { isCannot, isErrorValue, isUnit, looksNumeric, wordKey } from "../text/words.js";
import type { Head, Headed } from "./header.js";
import { formulaError, type Numbers } from "./numbers.js";
import { RowShape } from "./row-shape.js";
import type { PlainColumns, Rows } from "./rows.js";
import { slotReader } from "./slot-reader.js";
import { TERM_HEADINGS, type TermColumns } from "./terms.js";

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
  /** What `--values` says, by word. `undefined` is "cannot do it". */
  private readonly values?: ReadonlyMap<string, Decimal | undefined>;
  private slotOf?: (rows: Rows) => string;
  private readonly shareKinds = new Set<string>();
  private readonly agentTerms = new Map<string, string | number>();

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
    this.values = reading.values && meaningsOf(reading.values);
  }

  /** Moves to the next row of data. A first row with only units under `costColumns` is no such row. */
  next(costColumns: readonly number[]): boolean {
    const { rows } = this;
    while (rows.next()) {
      if (this.head.isBare && /^[#%]/.test(rows.plainNumber(0) === undefined ? rows.text(0) : "")) continue;
      this.shape.check();
      if (this.position > 0 || !this.holdsUnits(costColumns)) {
        this.position++;
        return true;
      }
      this.reading.notices.push(warning("units-row", `Skipped the row of units on line ${rows.line}.`));
    }
    return false;
  }

  /** Adds some of the next rows, if neither they nor the options leave anything to decide. */
  addPlainRows(columns: PlainColumns, meaning: Meaning): void {
    if (this.values || !this.shape.isUsual || !this.signs.keepsCosts(meaning)) return;
    const { position, numbers, builder } = this;
    this.position += this.rows.readPlainRows?.({ columns, position, numbers, builder }) ?? 0;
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

  /** Adds the row's chore, with its terms. */
  addChore(
    chore: number,
    terms: Omit<RowInput, "id"> | undefined,
    agents: readonly number[],
    costs: readonly Decimal[],
  ): void {
    if (!terms) {
      this.builder.addEnds(this.choreId(chore), agents, costs);
      return;
    }
    this.column = chore;
    const id = chore < 0 || this.rows.isBlank(chore) ? String(this.position) : requireName(this.rows.text(chore));
    this.builder.addRow({ ...terms, id }, agents, costs);
  }

  /** What these cells say of a chore. A blank says nothing. `undefined` if there are no such columns. */
  choreTerms(columns: TermColumns): Omit<RowInput, "id"> | undefined {
    if (columns.length === 0) return undefined;
    const { rows } = this;
    const terms: { count?: number; people?: number; slot?: string; turns?: boolean } = {};
    for (const [term, column, parts] of columns) {
      this.column = column;
      if (term === "count" ? rows.isBlank(column) : (parts?.columns ?? [column]).every((at) => this.saysNothing(at)))
        continue;
      if (term === "count") terms.count = requireCount(Number(this.number(column)));
      if (term === "people") terms.people = requireWhole(Number(this.number(column)), 1, "the people for a chore");
      if (term === "slot" && parts) this.slotOf ??= slotReader(parts, this.reading.notices, requireName);
      if (term === "slot") terms.slot = parts ? this.slotOf?.(rows) : requireName(rows.text(column));
      if (term === "turns") terms.turns = isYes(rows.text(column));
    }
    return terms;
  }

  /** Reads one term of an agent. A blank leaves it at its default. */
  addAgentTerm(term: AgentTerm, column: number, agent: number): void {
    const { rows, builder } = this;
    const percent = term === "shares" ? /^(.+?)\s*%$/.exec(rows.text(column))?.[1] : undefined;
    if (term === "shares") this.noteShare(percent !== undefined ? "percent" : this.saysNothing(column) && "blank");
    if (this.saysNothing(column)) return;
    this.column = column;
    const number = percent === undefined ? this.number(column) : this.numbers.read(percent, rows.line, column);
    const value = AGENT_TERMS[term](percent === undefined ? number : `${number}e-2`);
    const [name, key] = [builder.agents.at(agent), `${term} ${agent}`];
    const earlier = this.agentTerms.get(key) ?? value;
    if (earlier !== value) {
      throw invalid.clash(
        `${quote(name)} has both ${earlier} and ${value} as ${quote(TERM_HEADINGS[term])}. Keep one.`,
      );
    }
    this.agentTerms.set(key, value);
    builder.addTerms({ [term]: [[name, value]] });
  }

  private noteShare(kind: "percent" | "blank" | false): void {
    if (!kind || this.shareKinds.has(kind) || this.shareKinds.add(kind).size < 2) return;
    this.reading.notices.push(
      warning(
        "blank-share",
        "A blank share counts as 100%, not as what the percentages leave. Fill it in if that is too much.",
      ),
    );
  }

  /** Whether the cell says "cannot do it". */
  isCannot(column: number): boolean {
    const word = this.values && this.wordAt(column);
    return word === undefined ? this.saysNothing(column) : this.values?.get(word) === undefined;
  }

  /** The cell's key in `values`, if it has one. */
  private wordAt(column: number): string | undefined {
    const word = wordKey(String(this.rows.plainNumber(column) ?? this.rows.text(column)));
    return this.values?.has(word) ? word : undefined;
  }

  private saysNothing(column: number): boolean {
    const { rows } = this;
    return rows.isBlank(column) || (rows.plainNumber(column) === undefined && isCannot(rows.text(column)));
  }

  cost(column: number, meaning: Meaning): Decimal {
    this.column = column;
    const word = this.values && this.wordAt(column);
    const value = word === undefined ? this.number(column) : this.values?.get(word);
    if (value === undefined)
      throw invalid.value(`this ${WORDS.agent} cannot do the chore. In a list, leave its name out of the row.`);
    return this.signs.toCost(value, meaning);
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
  throw invalid.value(
    `a count must be a whole number, 1 or more, not ${count}. Count over a longer period, or leave the chore out.`,
  );
}

function meaningsOf(values: NonNullable<Reading["values"]>): Map<string, Decimal | undefined> {
  const meaningOf = (word: string, value: string | number) => {
    if (/^no$/i.test(String(value))) return undefined;
    if (looksNumeric(String(value)) && !Number.isNaN(Number(value))) return parseDecimal(value);
    throw invalid.option(`${quote(String(value))} is no meaning for ${quote(word)}. Give it a number, or "no".`, {
      field: "values",
    });
  };
  return new Map(Object.entries(values).map(([word, value]) => [wordKey(word), meaningOf(word, value)]));
}

function isYes(text: string): boolean {
  if (/^(y|yes|true|x|1|[✓✔☑✅]\ufe0f?)$/i.test(text)) return true;
  if (/^(n|no|false|0|[✗✘☐])$/i.test(text)) return false;
  throw invalid.value(`${quote(text)} does not say whether people take turns. Write yes or no, or leave it blank.`);
}

export function requireName(text: string): string {
  if (!isErrorValue(text)) return text;
  throw formulaError(text, "name");
}
