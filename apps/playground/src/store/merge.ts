import { FIRST_COST, type PersonTerms, ROW_TERMS, type Sheet } from "../state";

// Carries a change over to a sheet that has been changed in other ways since, cell by cell. Undo, redo and an edit that
// meets another tab's all work in this way.

/** A row's cells by their columns, or a person's name, terms and costs. */
type Cells = ReadonlyMap<string, string>;

const TABLE = ["people", "personIds", "terms", "rows", "rowIds"] as const;

const isSame = (x: unknown, y: unknown) => x === y || (!(x instanceof File) && JSON.stringify(x) === JSON.stringify(y));

const columnsOf = ({ people, personIds }: Pick<Sheet, "people" | "personIds">) =>
  people ? ["chore", "count"].concat(personIds, ROW_TERMS) : ["chore", "A", "B", "cost A", "cost B", "owner"];

function rowsIn(sheet: Sheet): Map<string, Cells> {
  const columns = columnsOf(sheet);
  return new Map(
    sheet.rowIds.map((id, at) => [id, new Map(sheet.rows[at].map((cell, column) => [columns[column], cell]))]),
  );
}

function peopleIn({ people = [], personIds, terms, rows, rowIds }: Sheet): Map<string, Cells> {
  const cellsOf = (at: number) => {
    const costs = rowIds.map((row, place): [string, string] => [row, rows[place][FIRST_COST + at]]);
    return new Map(costs).set("name", people[at]).set("terms", JSON.stringify(terms?.[at] ?? {}));
  };
  return new Map(personIds.map((id, at) => [id, cellsOf(at)]));
}

/** `current` with the change that led `from` one sheet `to` another. Where both changed a cell, `current` wins, unless the change `insists`. */
export function rebase(from: Sheet, to: Sheet, current: Sheet, insists = false): Sheet {
  const pick = <Value>(was: Value, wanted: Value, now: Value) =>
    !isSame(was, wanted) && (insists || isSame(was, now)) ? wanted : now;
  const keys = new Set([from, to, current].flatMap((sheet) => Object.keys(sheet))) as Set<keyof Sheet>;
  const fields = Object.fromEntries(
    Array.from(keys, (key) => [key, pick(from[key], to[key], current[key])]),
  ) as unknown as Sheet;

  const tableOf = (sheet: Sheet) => Object.fromEntries(TABLE.map((key) => [key, sheet[key]]));
  const isOneKind = [from, to].every(({ people }) => Boolean(people) === Boolean(current.people));
  const isPlain = !isOneKind || [to, current].some((sheet) => isSame(tableOf(sheet), tableOf(from)));
  if (isPlain) return { ...fields, ...pick(tableOf(from), tableOf(to), tableOf(current)) };

  const merged = (entriesIn: (sheet: Sheet) => Map<string, Cells>) => {
    const [was, wanted, now] = [from, to, current].map(entriesIn);
    const cellAt = (id: string, key: string) => {
      const old = was.get(id)?.get(key);
      return pick(old, wanted.get(id)?.get(key) ?? old, now.get(id)?.get(key)) ?? "";
    };
    return { ids: mergedIds(was, wanted, now), cellAt };
  };
  const [people, rows] = [merged(peopleIn), merged(rowsIn)];
  const names = current.people && people.ids.map((id) => people.cellAt(id, "name"));
  const columns = columnsOf({ people: names, personIds: people.ids });
  return {
    ...fields,
    people: names,
    personIds: people.ids,
    terms: names && people.ids.map((id): PersonTerms => JSON.parse(people.cellAt(id, "terms") || "{}")),
    rows: rows.ids.map((id) => columns.map((column) => rows.cellAt(id, column))),
    rowIds: rows.ids,
  };
}

/** What the change removes goes, unless something has been typed in it since. What it adds comes in at its place. */
function mergedIds(was: Map<string, Cells>, wanted: Map<string, Cells>, now: Map<string, Cells>): string[] {
  const isRemoved = (id: string) => was.has(id) && !wanted.has(id);
  const isTypedIn = (id: string) =>
    Array.from(now.get(id) ?? []).some(([key, cell]) => cell !== "" && cell !== was.get(id)?.get(key));
  const ids = Array.from(now.keys()).filter((id) => !isRemoved(id) || isTypedIn(id));
  for (const [at, id] of Array.from(wanted.keys()).entries()) if (!was.has(id) && !now.has(id)) ids.splice(at, 0, id);
  return ids;
}
