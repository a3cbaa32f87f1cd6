import { cleanName, looseName, Numbers } from "@efx-orient/formats/internal";
import { type ChoreInput, createInstance, InputError, type Instance } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { whenOf } from "@efx-orient/model/internal/team";
import { loadSolver } from "@efx-orient/solvers";
import type { Options } from "efx-orient";
import { datesOf, inWords } from "../dates";
import { sharesOf } from "../shares";
import {
  type Chores,
  costsIn,
  FIRST_COST,
  type Gift,
  isBlank,
  ownerOf,
  placeOf,
  type Row,
  type Settings,
  termOf,
} from "../state";
import { MOST_CHORES, readFile } from "./import";

/** Something to say at a cell. A row with an error, or one that is unfinished, is left out. */
export interface Remark {
  readonly row: number;
  readonly column: number;
  readonly kind: "error" | "unfinished" | "warning";
  readonly message: string;
}

export interface Loaded {
  readonly instance: Instance;
  readonly remarks: readonly Remark[];
  /** The table's row for each chore. */
  readonly rowOf: readonly number[];
  readonly give: readonly Gift[];
  /** A household's agent for each of its columns, or "" for an empty one. */
  readonly names: readonly string[];
}

class Problem extends Error {
  constructor(
    message: string,
    readonly column: number,
    readonly kind: Remark["kind"] = "error",
  ) {
    super(message);
  }
}

type CostReader = (row: Row, column: number) => string;

/** The instance of all the rows that are sound. For the people who are `missing`, the others' numbers stand in. */
export async function load(sheet: Chores, missing: readonly number[] = []): Promise<Loaded> {
  const { people, rows: typed, idle, file, reading } = sheet;
  if (file) return { instance: (await readFile(file, reading)).instance, remarks: [], rowOf: [], give: [], names: [] };
  const rows = typed.map((row) => (people ? withStandIns(row.map(cleanName), missing) : row.map(cleanName)));
  const remarks: Remark[] = [];
  const noteName = lookAlikeWatch(remarks);
  const names = people && namesOf(people, rows, remarks, noteName);
  const costAt = costReader(
    rows.flatMap((row) => (people ? costsIn(row).concat(termOf(row, "common")) : row.slice(3, -1))),
  );
  const chores: ChoreInput[] = [];
  const rowOf: number[] = [];
  const owners: string[] = [];
  /** The slots in which each id has been seen. */
  const ids = new Map<string, (string | undefined)[]>();
  const add = (chore: ChoreInput & { id: string }, row: number) => {
    if (rowOf.length + (chore.count ?? 1) * (chore.people ?? 1) > MOST_CHORES)
      throw new Problem(`The page takes up to ${MOST_CHORES} chores in all.`, 1);
    const own = Array.from(createInstance({ agents: names?.filter(Boolean), chores: [chore], leaveOpen: true }).chores);
    const slots = ids.get(chore.id) ?? [];
    const isAgain =
      chore.slot !== undefined && slots.length > 0 && slots.every((slot) => slot !== undefined && slot !== chore.slot);
    if (!isAgain && own.concat(chore.id).some((id) => ids.has(id)))
      throw new Problem(
        `There is already a chore ${quote(chore.id)}${slots.includes(chore.slot) && chore.slot ? " then" : ""}.`,
        0,
      );
    chores.push(chore);
    // A chore that needs several people has its fixed owner as one of them.
    const owner = chore.agents.includes(ownerOf(rows[row])) ? ownerOf(rows[row]) : "";
    own.forEach((id, place) => {
      rowOf.push(row);
      owners.push(place % (chore.people ?? 1) === 0 ? owner : "");
      ids.set(id, []);
    });
    ids.set(chore.id, slots.concat([chore.slot]));
  };
  let position = 0;
  rows.forEach((cells, row) => {
    if (isBlank(cells)) return;
    position++;
    try {
      const chore = {
        id: cells[0] || String(position),
        ...(names ? householdRow(cells, names, costAt) : networkRow(cells, costAt)),
      };
      const owner = ownerOf(cells);
      if (owner && !chore.agents.includes(owner))
        throw new Problem(`It must go to ${quote(owner)}, who has no cost for it.`, 0);
      for (const each of names ? onEachDate(chore, sheet, names) : [chore]) add(each, row);
      if (!names) for (const column of [1, 2]) noteName(cells[column], row, column);
    } catch (error) {
      if (error instanceof Problem && error.kind === "unfinished" && sheet.terms?.some(({ isAsked }) => isAsked))
        return;
      if (error instanceof Problem)
        remarks.push({ row, column: error.column, kind: error.kind, message: error.message });
      else if (error instanceof InputError) remarks.push({ row, column: 0, kind: "error", message: sentence(error) });
      else throw error;
    }
  });
  const agents = names ?? chores.flatMap((chore) => chore.agents).concat(idle.map(cleanName));
  const instance = createInstance({
    agents: Array.from(new Set(agents.filter(Boolean))),
    chores,
    leaveOpen: true,
    ...termsOf(sheet, names),
  });
  const give = owners.flatMap((owner, chore): Gift[] => (owner ? [[instance.chores.at(chore), owner]] : []));
  return { instance, remarks, rowOf, give, names: names ?? [] };
}

/** The chore on each date of the sheet, without those who cannot come then. One with a date of its own comes up once. */
function onEachDate<Chore extends ChoreInput>(chore: Chore, sheet: Chores, names: readonly string[]): Chore[] {
  const dates = datesOf(sheet);
  if (dates.length === 0 || hasDate(chore.slot)) return [chore];
  return dates.map((date) => {
    const isFree = (_: unknown, at: number) => !sheet.terms?.[names.indexOf(chore.agents[at])]?.unable?.includes(date);
    return {
      ...chore,
      slot: `${inWords(date)} ${chore.slot ?? ""}`.trim(),
      agents: chore.agents.filter(isFree),
      costs: chore.costs?.filter(isFree),
    };
  });
}

export function hasDate(slot = ""): boolean {
  const when = whenOf(slot);
  return typeof when === "object" && when.date !== undefined;
}

/** Only whole numbers count as limits. The fields allow no others. */
function termsOf(sheet: Chores, names: readonly string[] = []) {
  const byName = (valueAt: (person: number) => number | undefined) =>
    names.flatMap((name, at): [string, number][] =>
      name && valueAt(at) !== undefined ? [[name, Number(valueAt(at))]] : [],
    );
  const whole = (text = "") => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);
  const shares = sharesOf(sheet);
  return {
    shares: byName((at) => (new Set(shares).size > 1 ? shares[at] : undefined)),
    most: byName((at) => whole(sheet.terms?.[at]?.most)),
    rest: byName((at) => whole(sheet.terms?.[at]?.rest)),
  };
}

/** Fills the empty cells of those who are missing with the middle one of the others' numbers. */
function withStandIns(row: Row, missing: readonly number[]): Row {
  if (missing.length === 0 || termOf(row, "common") !== "") return row;
  const sizeOf = (text: string) => Number(text.replace(",", "."));
  const known = costsIn(row)
    .filter((text) => text !== "" && sizeOf(text) >= 0)
    .sort((x, y) => sizeOf(x) - sizeOf(y));
  return row.map((text, column) =>
    text === "" && missing.includes(column - FIRST_COST) ? (known[known.length >> 1] ?? "") : text,
  );
}

const sentence = ({ diagnostic: { message } }: InputError) => message[0].toUpperCase() + message.slice(1);

/** A column with neither a name nor a cost is nobody, and has the name "". */
function namesOf(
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

function householdRow(row: Row, names: readonly string[], costAt: CostReader): ChoreInput {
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

function networkRow(row: Row, costAt: CostReader): ChoreInput {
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
function costReader(cells: readonly string[]): CostReader {
  const attempt = <T>(read: () => T) => {
    try {
      return read();
    } catch {
      return undefined;
    }
  };
  const survey = new Numbers();
  for (const cell of cells) attempt(() => survey.read(cell, 0, 0));
  const hasCommas = attempt(() => survey.needsCommas(",", []));
  return (row, column) => {
    const numbers = new Numbers(hasCommas ? "comma" : undefined);
    try {
      const cost = String(numbers.read(row[column], 0, 0));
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

function lookAlikeWatch(remarks: Remark[]) {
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

/** `best` is a search over notions, so everything that needs one notion takes EFX0 for it. */
export async function optionsOf(
  { fairness, reduction, solver }: Settings,
  { give }: Pick<Loaded, "give">,
): Promise<Options> {
  return {
    fairness: (fairness === "best" ? "efx0" : fairness) as Options["fairness"],
    give: give.length > 0 ? give : undefined,
    reduction: (reduction || undefined) as Options["reduction"],
    solver: solver ? await loadSolver(solver) : undefined,
  };
}
