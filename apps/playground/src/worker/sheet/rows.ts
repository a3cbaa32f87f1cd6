import { cleanName, looseName, Numbers } from "@efx-orient/formats/internal";
import { type ChoreInput, InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { attempt } from "../../attempt";
import { costsIn, FIRST_COST, isBlank, placeOf, type Row, termOf } from "../../state";

// The cells of the table, as they were typed.

/** Something to say at a cell. A row with an error, or one that is unfinished, is left out. */
export interface Remark {
  readonly row: number;
  readonly column: number;
  readonly kind: "error" | "unfinished" | "warning" | "reading";
  readonly message: string;
}

export class Problem extends Error {
  constructor(
    message: string,
    readonly column: number,
    readonly kind: Remark["kind"] = "error",
  ) {
    super(message);
  }
}

type CostReader = (row: Row, column: number) => string;

/** Fills the empty cells of those who are missing with the middle one of the others' numbers. */
export function withStandIns(row: Row, missing: readonly number[]): Row {
  if (missing.length === 0 || termOf(row, "common") !== "") return row;
  const sizeOf = (text: string) => Number(text.replace(",", "."));
  const known = costsIn(row)
    .filter((text) => text !== "" && sizeOf(text) >= 0)
    .sort((x, y) => sizeOf(x) - sizeOf(y));
  return row.map((text, column) =>
    text === "" && missing.includes(column - FIRST_COST) ? (known[known.length >> 1] ?? "") : text,
  );
}

export const sentence = ({ diagnostic: { message } }: InputError) => message[0].toUpperCase() + message.slice(1);

/** A column with neither a name nor a cost is nobody, and has the name "". */
export function namesOf(
  people: readonly string[],
  rows: readonly Row[],
  remarks: Remark[],
  noteName: ReturnType<typeof lookAlikeWatch>,
): string[] {
  const names: string[] = [];
  for (const [at, typed] of people.entries()) {
    const column = FIRST_COST + at;
    const warn = (message: string) => remarks.push({ row: -1, column, kind: "warning", message });
    const hasCost = rows.some((row) => row[column] !== "" || (cleanName(typed) !== "" && termOf(row, "common") !== ""));
    let name = cleanName(typed) || (hasCost ? `Person ${at + 1}` : "");
    if (name && names.includes(name)) warn(`Two people are called ${quote(name)}.`);
    else noteName(name, -1, column);
    while (name && names.includes(name)) name += ` (${at + 1})`;
    if (name && !hasCost && rows.filter((row) => !isBlank(row)).length > 1)
      warn(`${quote(name)} has no costs yet, and so can do nothing.`);
    names.push(name);
  }
  return names;
}

export function householdRow(row: Row, names: readonly string[], costAt: CostReader): ChoreInput {
  const columnOf = (person: number) =>
    row[FIRST_COST + person] === "" ? row.length + placeOf("common") : FIRST_COST + person;
  const able = Array.from(names.keys()).filter((at) => names[at] && !/^(|[-–—])$/.test(row[columnOf(at)]));
  if (!/^(|[1-9]\d*)$/.test(row[1]))
    throw new Problem("Say how often as a whole number, such as 7 for daily in a week's plan.", 1);
  if (!/^(|[1-9]\d*)$/.test(termOf(row, "people"))) {
    throw new Problem("Say how many people as a whole number.", row.length + placeOf("people"));
  }
  if (able.length === 0) throw new Problem("Give it a number for at least one person.", FIRST_COST, "unfinished");
  return {
    agents: able.map((at) => names[at]),
    costs: able.map((at) => costAt(row, columnOf(at))),
    count: Number(row[1] || 1),
    people: Number(termOf(row, "people") || 1),
    slot: termOf(row, "slot") || undefined,
    turns: termOf(row, "turns") !== "",
  };
}

export function networkRow(row: Row, costAt: CostReader): ChoreInput {
  const ends = [1, 2].filter((column) => row[column] !== "");
  if (ends.length === 0) throw new Problem("Name who can do it.", 1, "unfinished");
  if (row[1] === row[2] && (row[4] === "" || row[4] === row[3])) ends.pop();
  const stray = [1, 2].find((column) => row[column] === "" && row[column + 2] !== "" && row[3] !== row[4]);
  if (stray) throw new Problem("This cost has no party.", stray, "unfinished");
  const missing = ends.find((column) => row[column + 2] === "");
  if (missing) throw new Problem("Give the cost, or 0 if it is free.", missing + 2, "unfinished");
  return { agents: ends.map((column) => row[column]), costs: ends.map((column) => costAt(row, column + 2)) };
}

/** Reads numbers as a file's are read: the others decide what 1,234 means. */
export function costReader(cells: readonly string[], unit?: string): CostReader {
  const survey = new Numbers();
  for (const cell of cells) attempt(() => survey.read(cell, 0, 0));
  const hasCommas = attempt(() => survey.needsCommas(",", []));
  return (row, column) => {
    const numbers = new Numbers(hasCommas ? "comma" : undefined);
    try {
      const read = numbers.read(row[column], 0, 0);
      // A file's "1:30" is 90 minutes.
      const cost = String(
        unit === "hours" && row[column].includes(":") ? Number((Number(read) / 60).toFixed(4)) : read,
      );
      if (hasCommas === undefined) numbers.needsCommas(",", []);
      if (Number(cost) < 0) throw new Problem("A cost cannot be negative.", column);
      return cost;
    } catch (error) {
      throw error instanceof InputError
        ? new Problem(sentence(error) + (error.code === "unclear-decimal" ? " Write it without a comma." : ""), column)
        : error;
    }
  };
}

export function lookAlikeWatch(remarks: Remark[]) {
  const firstSpelling = new Map<string, string>();
  return (name: string, row: number, column: number) => {
    const first = firstSpelling.get(looseName(name) || name) ?? name;
    firstSpelling.set(looseName(name) || name, first);
    if (first !== name)
      remarks.push({
        row,
        column,
        kind: "warning",
        message: `${quote(name)} looks like ${quote(first)}, but counts as someone else.`,
      });
  };
}
