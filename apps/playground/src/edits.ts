import { FIRST_COST, type Gift, ownerOf, type PersonTerms, ROW_TERMS, type Row, type Sheet } from "./state";

// Changes to a household's people, each with all that refers to them.

/** `cell` names what is being typed in, so that its keystrokes are undone together. */
export type OnChange = (change: Partial<Sheet>, cell?: string) => void;

export function withPersonTerms(
  { people = [], terms }: Sheet,
  changeFor: (person: number) => PersonTerms | false,
): Partial<Sheet> {
  return { terms: people.map((_, at) => ({ ...terms?.[at], ...changeFor(at) })) };
}

export function withNewPeople({ people = [], rows }: Pick<Sheet, "people" | "rows">, names: readonly string[]) {
  const widened = (row: Row) =>
    row.slice(0, -ROW_TERMS.length).concat(
      names.map(() => ""),
      row.slice(-ROW_TERMS.length),
    );
  return { people: people.concat(names), rows: rows.map(widened) };
}

export function withName(sheet: Sheet, person: number, name: string): Partial<Sheet> {
  const { people = [], rows } = sheet;
  const isTheirs = (owner: string) => owner !== "" && owner === people[person].trim();
  const rename = (gifts?: readonly Gift[]) =>
    gifts?.map(([chore, agent]): Gift => [chore, isTheirs(agent) ? name.trim() : agent]);
  return {
    people: people.with(person, name),
    rows: rows.map((row) => (isTheirs(ownerOf(row).trim()) ? row.with(-1, name) : row)),
    moves: rename(sheet.moves),
    kept: rename(sheet.kept),
    pins: rename(sheet.pins),
  };
}

export function withoutPerson({ people = [], terms, rows, past }: Sheet, person: number): Partial<Sheet> {
  const shifted = (place: number) => place - Number(place > person);
  return {
    people: people.toSpliced(person, 1),
    terms: terms?.toSpliced(person, 1),
    rows: rows.map((row) =>
      row.with(-1, ownerOf(row) === people[person] ? "" : ownerOf(row)).toSpliced(FIRST_COST + person, 1),
    ),
    past: past?.map((week) => ({
      ...week,
      people: shifted(week.people),
      away: week.away?.filter((other) => other !== person).map(shifted),
      deeds: week.deeds
        .filter(([, doer]) => doer !== person)
        .map(([chore, doer, cost, slot]) => [chore, shifted(doer), cost, slot]),
    })),
  };
}
