import { FIRST_COST, nameAt, ownerOf, type PersonTerms, ROW_TERMS, type Row, type Sheet } from "./state";

// Changes to a sheet's people and rows, each with all that refers to them.

/** `cell` names what is being typed in, so that its keystrokes are undone together. */
export type OnChange = (change: Partial<Sheet>, cell?: string) => void;

export function withPersonTerms(
  { people = [], terms }: Sheet,
  changeFor: (person: number) => PersonTerms | false,
): Partial<Sheet> {
  return { terms: people.map((_, at) => ({ ...terms?.[at], ...changeFor(at) })) };
}

export function withNewPeople({ people = [], rows }: Pick<Sheet, "people" | "rows">, names: readonly string[]) {
  const blanks = names.map(() => "");
  const widened = (row: Row) => row.slice(0, -ROW_TERMS.length).concat(blanks, row.slice(-ROW_TERMS.length));
  return { people: people.concat(names), rows: rows.map(widened) };
}

export function withoutRow({ rows, rowIds }: Sheet, row: number): Partial<Sheet> {
  return { rows: rows.toSpliced(row, 1), rowIds: rowIds.toSpliced(row, 1) };
}

/** What they did, and what they have in days that have begun, stays under their name. */
export function withoutPerson(sheet: Sheet, person: number): Partial<Sheet> {
  const { people = [], personIds, terms, rows, former } = sheet;
  const id = personIds[person];
  return {
    people: people.toSpliced(person, 1),
    personIds: personIds.toSpliced(person, 1),
    terms: terms?.toSpliced(person, 1),
    rows: rows.map((row) => row.with(-1, ownerOf(row) === id ? "" : ownerOf(row)).toSpliced(FIRST_COST + person, 1)),
    former: { ...former, [id]: nameAt(sheet, person) },
  };
}
