import { withoutCopy } from "@efx-orient/model/internal";
import { datesOf, inWords, isDate, ownDatesOf, startOf } from "../dates";
import { countOf } from "../holdings";
import {
  costsIn,
  type DatedWeek,
  type Holding,
  idOfName,
  isBlank,
  type Move,
  NOBODY,
  type Row,
  type Sheet,
  sheetOf,
  termOf,
} from "../state";
import { isText, isWhole, listOf, maybe, objectOf, tupleOf } from "./shapes";

// Version 1 is a network without a name or moves. Version 2 adds those, and households. Version 3 adds a team's terms.
// Version 4 adds a cost for everyone, repeated dates, and what happened in past weeks. Version 5 adds ids, and stores
// the plan.

/** A chore by its id, such as "dishes#2", or as its name, its slot and its place there, with NULs between. */
type Gift = readonly [chore: string, person: string];

/** People are given by their place, and -1 is nobody. The first `people` were there. */
interface OldWeek {
  readonly people: number;
  readonly deeds: readonly (readonly [chore: string, person: number, cost: string, slot: string])[];
  readonly away?: readonly number[];
  readonly start?: string;
}

export interface OldSheet extends Omit<Sheet, "moves" | "kept" | "pins" | "past"> {
  readonly moves: readonly Gift[];
  readonly kept?: readonly Gift[];
  readonly pins?: readonly Gift[];
  readonly past?: readonly OldWeek[];
}

const areGifts = listOf(tupleOf([isText, isText]));
const isOldWeek = objectOf({
  people: isWhole,
  deeds: listOf(tupleOf([isText, (person) => person === -1 || isWhole(person), isText, isText])),
  away: maybe(listOf(isWhole)),
  start: maybe((start) => isDate(String(start))),
});
export const OLD_FIELDS = {
  moves: areGifts,
  kept: maybe(areGifts),
  pins: maybe(areGifts),
  past: maybe(listOf(isOldWeek)),
};

export function migrate(old: OldSheet, version: number): Sheet {
  if (!old.people || version === 4) return fromVersionFour(old);
  return fromVersionFour(version === 3 ? fromVersionThree(old) : fromVersionTwo(old));
}

const fromVersionThree = (sheet: OldSheet): OldSheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => row.toSpliced(-4, 0, "")),
});

/** Without blanks or fixed owners, the two comparisons are the same. Any other household keeps the paper's until it is switched. */
function fromVersionTwo(sheet: OldSheet): OldSheet {
  const rows = sheet.rows.map((row) => row.toSpliced(-1, 0, "", "", "", ""));
  const isPlain = (row: Row) =>
    row.at(-1) === "" && (costsIn(row).every((cost) => /\d/.test(cost)) || costsIn(row).every((cost) => cost === ""));
  const isSame = rows.every(isPlain) && sheet.moves.length === 0 && sheet.fairness === "efx0" && sheet.solver === "";
  return { ...sheet, rows, ...(isSame && { comparison: "team", fairness: "best" }) };
}

function fromVersionFour(old: OldSheet): Sheet {
  const { personIds, rowIds, rows } = sheetOf(old.name, old);
  const sheet = { ...old, personIds, rowIds, rows, moves: [], kept: undefined, pins: undefined, past: undefined };
  const placeOf = placeFinder(sheet);
  const holdingsIn = (gifts: Iterable<Gift>) =>
    counted(
      Array.from(gifts, ([id, name]) => {
        const { row, copy: _, ...place } = placeOf(id);
        return { ...place, person: idOfName(sheet, row ?? [], name) ?? name, count: 1, cost: "" };
      }),
    );

  // A move was of one numbered copy. It becomes the number of copies that it left with that person.
  const asMoves = (gifts: readonly Gift[]): Move[] => {
    const before = new Map(old.kept);
    const after = holdingsIn(new Map((old.kept ?? []).concat(gifts)));
    return holdingsIn(gifts).map(({ chore, person, name }) => {
      const own = gifts.filter((gift) => countOf(holdingsIn([gift]), chore, person) > 0);
      const [{ person: from }] = holdingsIn([[own[0][0], before.get(own[0][0]) ?? NOBODY]]);
      const copies = old.kept ? undefined : own.map(([id]) => placeOf(id).copy);
      return { chore, person, name, from, count: countOf(after, chore, person), copies };
    });
  };
  const asWeek = ({ people, deeds, away = [], start }: OldWeek): DatedWeek => ({
    people: personIds.slice(0, people),
    away: away.flatMap((person) => personIds[person] ?? []),
    holdings: counted(
      deeds.map(([name, person, cost, slot]) => {
        const { chore } = placeOf(slot ? `${name}\0${slot}\0` : name);
        return { chore, name, slot, cost, person: personIds[person] ?? NOBODY, count: 1 };
      }),
    ),
    start,
  });
  const kept = old.kept && holdingsIn(old.kept);
  const wasGivenOut = kept && old.moves.length === 0 && !old.pins;
  return {
    ...sheet,
    moves: asMoves(old.moves),
    pins: old.pins && asMoves(old.pins),
    kept,
    past: old.past?.map(asWeek),
    givenOut: wasGivenOut ? [{ people: personIds, away: [], holdings: kept, start: old.start }] : undefined,
    // Its plan was not stored. The next that is shown takes its place, and is not taken for a new one.
    plan: old.people && old.start ? { weeks: [], basis: "" } : undefined,
  };
}

/** Returns a function from a chore of version 4 to its row and its key. One that has left the sheet is its own key. */
function placeFinder(sheet: Sheet) {
  const filled = Array.from(sheet.rows.keys()).filter((at) => !isBlank(sheet.rows[at]));
  const own = ownDatesOf(
    sheet.rows.map((row) => (sheet.people ? termOf(row, "slot") : "")),
    startOf(sheet),
  );
  const places = filled.flatMap((at, position) => {
    const row = sheet.rows[at];
    const name = row[0].trim() || String(position + 1);
    const slot = sheet.people ? termOf(row, "slot").trim() : "";
    const repeats = datesOf(sheet).map((date) => ({
      row,
      name,
      chore: `${sheet.rowIds[at]} ${date}`,
      slot: `${inWords(date)} ${slot}`.trim(),
    }));
    return repeats.concat({ row, name, chore: own[at] ? `${sheet.rowIds[at]} ${own[at]}` : sheet.rowIds[at], slot });
  });
  return (id: string): { row?: Row; name: string; chore: string; slot: string; copy: number } => {
    const [written, slot] = id.split("\0");
    const named = (name: string) =>
      places.findLast((place) => place.name === name && place.slot === (slot ?? place.slot));
    const copy = Math.max(Number(written.slice(withoutCopy(written).length + 1)) - 1, 0);
    const gone = { name: withoutCopy(written), chore: `${withoutCopy(written)} ${slot ?? ""}`, slot: slot ?? "" };
    return { ...(named(written) ?? named(withoutCopy(written)) ?? gone), copy };
  };
}

/** Joins the holdings of one chore and person. */
function counted(singles: readonly Holding[]): Holding[] {
  const joined = new Map<string, Holding>();
  for (const single of singles) {
    const key = JSON.stringify([single.chore, single.person]);
    joined.set(key, { ...single, count: (joined.get(key)?.count ?? 0) + 1 });
  }
  return Array.from(joined.values());
}
