import { cleanName } from "@efx-orient/formats/internal";
import { type ChoreInput, createInstance, InputError, type Instance } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { ownDatesOf, startOf } from "../../dates";
import { sharesOf } from "../../shares";
import {
  type Chores,
  costsIn,
  isBlank,
  ownerOf,
  placeOf,
  type Row,
  type Sheet,
  SIDES,
  termOf,
  widthOf,
} from "../../state";
import { MOST_CHORES, readFile } from "./import";
import type { Group, Keyed } from "./keyed";
import {
  costReader,
  householdRow,
  lookAlikeWatch,
  namesOf,
  networkRow,
  Problem,
  type Remark,
  sentence,
  withStandIns,
} from "./rows";
import { occasionsOf, understand } from "./slots";

export interface Loaded extends Keyed {
  readonly remarks: readonly Remark[];
  /** The table's row for each chore. */
  readonly rowOf: readonly number[];
  /** The fixed owners, as the library names them. */
  readonly give: readonly (readonly [chore: string, agent: string])[];
  /** A household's agent for each of its columns, or "" for an empty one. */
  readonly names: readonly string[];
}

/** A row's chore on one date. */
interface Entry extends Pick<Group, "key" | "day" | "fixed"> {
  readonly row: number;
  readonly chore: ChoreInput & { readonly id: string };
  /** By id, the name of each who can do it. */
  readonly able: ReadonlyMap<string, string>;
}

const sizeOf = ({ chore: { count = 1, people = 1 } }: Entry) => count * people;

/**
 * The instance of all the rows that are sound. For the people who are `missing`, the others' numbers stand in.
 * `leavesOut` names chores that are planned already.
 */
export async function load(
  sheet: Sheet,
  missing: readonly number[] = [],
  leavesOut?: (key: string) => boolean,
): Promise<Loaded> {
  const { people, idle, file, reading } = sheet;
  if (file) {
    const { instance } = await readFile(file, reading);
    return { instance, groups: new Map(), remarks: [], rowOf: [], give: [], names: [] };
  }
  const rows = sheet.rows.map((row) => (people ? withStandIns(row.map(cleanName), missing) : row.map(cleanName)));
  const remarks: Remark[] = [];
  const names = people && namesOf(people, rows, remarks, lookAlikeWatch(remarks));
  const entries = entriesOf(sheet, rows, names, remarks).filter(({ key }) => !leavesOut?.(key));
  const chores = entries.map(({ chore }) => chore);
  const agents = names ?? chores.flatMap((chore) => chore.agents).concat(idle.map(cleanName));
  const instance = createInstance({
    agents: Array.from(new Set(agents.filter(Boolean))),
    chores,
    leaveOpen: true,
    ...termsOf(sheet, names),
  });

  const times = understand(
    entries.map(({ chore }) => chore.slot ?? ""),
    startOf(sheet),
  );
  const dated = entries.map((entry) => ({ ...entry, day: times.dayOf(entry.chore.slot ?? "") ?? entry.day }));
  const groups = groupsOf(instance, dated);
  const give = Array.from(groups.values()).flatMap(({ chores: copies, people: needed, able, fixed = "" }) => {
    // A chore that needs several people has its fixed owner as one of them.
    const places = able.has(fixed) ? copies.filter((_, place) => place % needed === 0) : [];
    return places.map((chore) => [instance.chores.at(chore), instance.agents.at(Number(able.get(fixed)))] as const);
  });
  for (const [at, { row, chore }] of entries.entries()) {
    const isFirst = entries[at - 1]?.row !== row;
    const time = isFirst && people && termOf(rows[row], "slot") ? times.readingOf(chore.slot ?? "") : undefined;
    const cell = { row, column: widthOf(sheet) + placeOf("slot") };
    const again = entries[at + 1]?.row === row ? ", and so on" : "";
    if (time?.reading) remarks.push({ ...cell, kind: "reading", message: time.reading + again });
    else if (time?.isUnchecked) remarks.push({ ...cell, kind: "warning", message: UNREAD });
  }
  const rowOf = entries.flatMap((entry) => new Array<number>(sizeOf(entry)).fill(entry.row));
  return { instance, groups, remarks, rowOf, give, names: names ?? [] };
}

const UNREAD =
  "This was not understood as one time, so overlaps with it are not checked. Write it like Sat 10:00-12:30.";

/** The entries are the instance's chores, in order. */
export function groupsOf(instance: Instance, entries: readonly Omit<Entry, "row">[]): Map<string, Group> {
  let next = 0;
  const groupOf = ({ key, chore, able: names, day, fixed }: Omit<Entry, "row">): Group => {
    const { id: name, slot = "", count = 1, people = 1 } = chore;
    const chores = Array.from({ length: count * people }, () => next++);
    const able = new Map(Array.from(names, ([id, agent]) => [id, instance.agents.indexOf(agent)]));
    return { key, name, slot, day, chores, people, able, fixed };
  };
  return new Map(entries.map((entry) => [entry.key, groupOf(entry)]));
}

/** A row with a problem gets a remark in place of its entries. `names` are a household's. */
function entriesOf(
  sheet: Sheet,
  rows: readonly Row[],
  names: readonly string[] | undefined,
  remarks: Remark[],
): Entry[] {
  const costAt = costReader(
    rows.flatMap((row) => (names ? costsIn(row).concat(termOf(row, "common")) : row.slice(3, -1))),
    sheet.unit,
  );
  const slots = rows.map((row) => (names ? termOf(row, "slot") : ""));
  const ownDates = ownDatesOf(slots, startOf(sheet));
  const noteName = lookAlikeWatch(remarks);
  const admit = gatekeeper(names);
  let position = 0;

  const entriesIn = (cells: Row, row: number): Entry[] => {
    const chore = {
      id: cells[0] || String(position),
      ...(names ? householdRow(cells, names, costAt) : networkRow(cells, costAt)),
    };
    const parties = names
      ? names.map((name, at) => [sheet.personIds[at], name])
      : SIDES.map((side, at) => [side, cells[1 + at]]);
    const owner = parties.find(([id]) => id === ownerOf(cells))?.[1] ?? ownerOf(cells);
    if (ownerOf(cells) && !chore.agents.includes(owner))
      throw new Problem(`It must go to ${owner ? quote(owner) : "someone"}, who has no cost for it.`, 0);

    return (names ? occasionsOf(sheet, chore.slot, ownDates[row]) : [{}]).map(({ slot, date }) => {
      const isAway = (name: string) =>
        sheet.repeat && date && sheet.terms?.[names?.indexOf(name) ?? -1]?.unable?.includes(date);
      const canCome = (_: unknown, at: number) => !isAway(chore.agents[at]);
      const agents = chore.agents.filter(canCome);
      return {
        row,
        day: date,
        fixed: ownerOf(cells) || undefined,
        key: date ? `${sheet.rowIds[row]} ${date}` : sheet.rowIds[row],
        chore: { ...chore, slot, agents, costs: chore.costs?.filter(canCome) },
        able: new Map(parties.flatMap(([id, name]) => (agents.includes(name) ? [[id, name]] : []))),
      };
    });
  };
  return rows.flatMap((cells, row) => {
    if (isBlank(cells)) return [];
    position++;
    try {
      const entries = entriesIn(cells, row);
      for (const entry of entries) admit(entry);
      if (!names) for (const column of [1, 2]) noteName(cells[column], row, column);
      return entries;
    } catch (error) {
      const isAwaited =
        error instanceof Problem && error.kind === "unfinished" && sheet.terms?.some(({ isAsked }) => isAsked);
      if (error instanceof InputError) remarks.push({ row, column: 0, kind: "error", message: sentence(error) });
      else if (!(error instanceof Problem)) throw error;
      else if (!isAwaited) remarks.push({ row, column: error.column, kind: error.kind, message: error.message });
      return [];
    }
  });
}

/** Returns a function that throws for an entry that cannot join those before it. */
function gatekeeper(names?: readonly string[]): (entry: Entry) => void {
  /** The slots in which each id has been seen. */
  const ids = new Map<string, (string | undefined)[]>();
  let total = 0;
  return (entry) => {
    const { chore } = entry;
    if (total + sizeOf(entry) > MOST_CHORES) throw new Problem(`The page takes up to ${MOST_CHORES} chores in all.`, 1);
    const own = Array.from(createInstance({ agents: names?.filter(Boolean), chores: [chore], leaveOpen: true }).chores);
    const slots = ids.get(chore.id) ?? [];
    const isAgain =
      chore.slot !== undefined && slots.length > 0 && slots.every((slot) => slot !== undefined && slot !== chore.slot);
    if (!isAgain && own.concat(chore.id).some((id) => ids.has(id))) {
      const then = slots.includes(chore.slot) && chore.slot ? " then" : "";
      throw new Problem(`There is already a chore ${quote(chore.id)}${then}.`, 0);
    }
    for (const id of own) ids.set(id, []);
    ids.set(chore.id, slots.concat([chore.slot]));
    total += own.length;
  };
}

/** Only whole numbers count as limits. The fields allow no others. */
export function termsOf(sheet: Chores, names: readonly string[] = []) {
  const byName = (valueAt: (person: number) => number | undefined) =>
    names.flatMap((name, at): [string, number][] =>
      name && valueAt(at) !== undefined ? [[name, Number(valueAt(at))]] : [],
    );
  const whole = (text = "") => (text && /^\d{1,9}$/.test(String(Number(text))) ? Number(text) : undefined);
  const shares = sharesOf(sheet);
  return {
    shares: byName((at) => (new Set(shares).size > 1 ? shares[at] : undefined)),
    most: byName((at) => whole(sheet.terms?.[at]?.most)),
    rest: byName((at) => whole(sheet.terms?.[at]?.rest)),
  };
}
