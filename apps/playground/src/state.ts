import type { ReadOptions } from "@efx-orient/formats";

/**
 * A chore as typed. Any cell may be empty, and the last is the id of its fixed owner. Before that, a household has the chore, how
 * often it comes up, a cost for each person, and its `ROW_TERMS`, of which the first is a cost for everyone who has none of their own. A network has the chore, its two agents and their two costs.
 */
export type Row = readonly string[];

export const FIRST_COST = 2;
export const ROW_TERMS = ["common", "people", "slot", "turns", "owner"] as const;
export type RowTerm = (typeof ROW_TERMS)[number];

/** Past these, an instance stays a file: it is solved, but not edited or drawn. */
export const MOST_ROWS = 300;
export const MOST_PEOPLE = 50;
export const MOST_WEEKS = 52;
export const MOST_DATES = 62;

/** What a household says of one person, as typed. */
export interface PersonTerms {
  /** A fraction of a full share, such as "2/3", or a percentage of all the work, such as "60%". */
  readonly share?: string;
  readonly most?: string;
  readonly rest?: string;
  /** Set from when they were asked for their numbers until those come in. */
  readonly isAsked?: boolean;
  /** Set once a reply of theirs has been merged. */
  readonly hasReplied?: boolean;
  /** The dates of the `repeat` on which they cannot come, as YYYY-MM-DD. */
  readonly unable?: readonly string[];
}

/** In a network, a row's two parties have these ids. */
export const SIDES = ["a", "b"];
/** Has a place that is left open, or a chore that was not done. */
export const NOBODY = "";

/** How many of a chore's copies one person has. Which copies those are means nothing. */
export interface Holding {
  /** The id of its row, and after a space its date, if it has one. */
  readonly chore: string;
  readonly person: string;
  readonly count: number;
  /** As they were when it was planned. The cost is that of one copy. */
  readonly name: string;
  readonly slot: string;
  readonly cost: string;
  /** The first day of its slot, as YYYY-MM-DD. */
  readonly day?: string;
}

/** The user's wish that a person has this many of a chore, as far as possible at the expense of another. */
export interface Move extends Pick<Holding, "chore" | "person" | "count" | "name"> {
  readonly from: string;
  /** In a move from before version 5, in place of the count: the very copies that they were given, from 0. */
  readonly copies?: readonly number[];
}

/** Who has what in one week. A rota with dates of its own is one long week. */
export interface Week {
  /** Those who were on the sheet. */
  readonly people: readonly string[];
  /** They owe nothing for this week. In one that is over, what was planned for them was not done. */
  readonly away: readonly string[];
  readonly holdings: readonly Holding[];
  /** The holdings before the user's moves, if those changed any. */
  readonly proposed?: readonly Holding[];
}

export interface DatedWeek extends Week {
  readonly start?: string;
  /** In one that was given out with changes marked: what they were marked against. */
  readonly earlier?: readonly Holding[];
}

/** A plan as it was shown. Its first week is the one that starts on the sheet's `start`. */
export interface ShownWeeks {
  readonly weeks: readonly Week[];
  /** Stands for all in the sheet that the plan was made from. While that is the same, the plan is not made again. */
  readonly basis: string;
  /** Set when its slots have dates of their own. */
  readonly isDated?: boolean;
  /** Set when it guesses someone's numbers. */
  readonly isDraft?: boolean;
}

export interface KeptWeeks extends ShownWeeks {
  /** The day on which it was first shown, until it is given out. On that day, nobody relies on it yet. */
  readonly madeOn?: string;
  /** The day on which the user asked for what is under way to be planned again, until that is done. */
  readonly askedOn?: string;
  /** The weeks that were under way when the start was moved. Each comes back with its start. */
  readonly left?: readonly DatedWeek[];
}

/** The dates on which every row comes up: `count` of them, `step` days apart. All are as typed. */
export interface Repeat {
  readonly first: string;
  readonly step: string;
  readonly count: string;
}

/** One person's numbers, as they come back by a link. */
export interface Reply {
  readonly survey: string;
  readonly name: string;
  readonly person: string;
  /** The unit, and the ids of the person and of a row for each cost. Replies to older requests have none. */
  readonly unit?: string;
  readonly personId?: string;
  readonly choreIds?: readonly string[];
  /** A cost of "-" is "I cannot do it". */
  readonly costs: readonly (readonly [chore: string, cost: string])[];
}

export interface Chores {
  /** Present for a household. */
  readonly people?: readonly string[];
  /** By place in `people`. It may be shorter. */
  readonly terms?: readonly PersonTerms[];
  readonly rows: readonly Row[];
  /** A network's agents who have no chore. */
  readonly idle: readonly string[];
  /** In place of the rows, for a large instance. */
  readonly file?: File;
  readonly reading?: ReadOptions;
  /** "team" or "paper". */
  readonly comparison?: string;
  /** What the costs count: "minutes", "hours" or "points". */
  readonly unit?: string;
  readonly weeks?: string;
  readonly repeat?: Repeat;
}

export interface Settings {
  readonly fairness: string;
  readonly goal: string;
  readonly reduction: string;
  readonly solver: string;
}

export interface Sheet extends Chores, Settings {
  readonly name: string;
  /** By place in `people` and in `rows`. They stay the same whatever is typed. */
  readonly personIds: readonly string[];
  readonly rowIds: readonly string[];
  /** The names of those who have been removed, by id. */
  readonly former?: Readonly<Record<string, string>>;
  /** What the user has handed to someone else, after the plan was made. */
  readonly moves: readonly Move[];
  /** Moves round which the plan has been made fair. */
  readonly pins?: readonly Move[];
  /** The first week as it was moved in or given out. Each new plan changes it as little as it can. */
  readonly kept?: readonly Holding[];
  /** With `pins`: the first week before any move. */
  readonly unmoved?: readonly Holding[];
  readonly plan?: KeptWeeks;
  /** The weeks that were last printed, copied or saved. Changes are marked against them. */
  readonly givenOut?: readonly DatedWeek[];
  readonly past?: readonly DatedWeek[];
  /** Of how many of the last past weeks the page has yet to hear what happened. */
  readonly unconfirmed?: number;
  readonly isDeleted?: boolean;
  /** The first day of the coming week, as YYYY-MM-DD. */
  readonly start?: string;
  /** Marks the links by which people send their numbers for this sheet. */
  readonly survey?: string;
  /** Those that have come in, and are not yet shown. */
  readonly sealed?: readonly Reply[];
}

export const NO_MOVES = { moves: [], kept: undefined, pins: undefined, unmoved: undefined };

/** `chores` name their fixed owners, as files and pasted cells do. */
export function sheetOf(name: string, chores: Chores): Sheet {
  const comparison = chores.comparison ?? (chores.people ? "team" : "paper");
  const fairness = comparison === "team" ? "best" : "efx0";
  const personIds = (chores.people ?? []).map((_, at) => `p${at}`);
  const rowIds = chores.rows.map((_, at) => `r${at}`);
  const rows = chores.rows.map((row) =>
    row.with(-1, idOfName({ ...chores, personIds }, row, ownerOf(row)) ?? ownerOf(row)),
  );
  return {
    name,
    ...chores,
    personIds,
    rowIds,
    rows,
    comparison,
    moves: [],
    fairness,
    goal: "any",
    reduction: "",
    solver: "",
  };
}

/** Gives an id to each person and row that has been added at the end. */
export function withIds(sheet: Sheet): Sheet {
  const filled = (ids: readonly string[], length: number) =>
    Array.from({ length }, (_, at) => ids[at] ?? Math.random().toString(36).slice(2, 9));
  const { people = [], rows, personIds, rowIds } = sheet;
  return { ...sheet, personIds: filled(personIds, people.length), rowIds: filled(rowIds, rows.length) };
}

/** Those who could be a row's fixed owner, each as an id and a name. */
export function partiesOf({ people, personIds }: Pick<Sheet, "people" | "personIds">, row: Row): [string, string][] {
  return people ? people.map((name, at) => [personIds[at], name]) : SIDES.map((side, at) => [side, row[1 + at]]);
}

export function idOfName(sheet: Pick<Sheet, "people" | "personIds">, row: Row, name: string): string | undefined {
  return partiesOf(sheet, row).find(([, each]) => name.trim() !== "" && each.trim() === name.trim())?.[0];
}

/** A household's person by id, whether or not they are still on the sheet. */
export function nameOf(sheet: Sheet, id: string): string {
  const at = sheet.personIds.indexOf(id);
  return at >= 0 ? nameAt(sheet, at) : (sheet.former?.[id] ?? "Someone else");
}

/** The cheapest, a repair and the reductions belong to the paper's question. */
export function isForTeam({ comparison, goal, reduction }: Sheet): boolean {
  return comparison === "team" && goal === "any" && reduction === "";
}

export function widthOf({ people }: Pick<Chores, "people">): number {
  return people ? FIRST_COST + people.length + ROW_TERMS.length : 6;
}

export function blankRow(chores: Pick<Chores, "people">): Row {
  return new Array(widthOf(chores)).fill("");
}

/** Counted from a row's end, so it is below 0. A network's rows have only the owner. */
export const placeOf = (term: RowTerm) => ROW_TERMS.indexOf(term) - ROW_TERMS.length;
export const termOf = (row: Row, term: RowTerm) => row[row.length + placeOf(term)];
export const ownerOf = (row: Row) => termOf(row, "owner");
export const costsIn = (row: Row) => row.slice(FIRST_COST, -ROW_TERMS.length);
export const isBlank = (row: Row) => row.every((cell) => cell.trim() === "");
export const titleOf = ({ name }: Pick<Sheet, "name">) => name.trim() || "My chores";
export const isAway = ({ terms }: Chores, person: number) => Number(terms?.[person]?.most || 1) === 0;
export const nameAt = ({ people }: Chores, person: number) => people?.[person]?.trim() || `Person ${person + 1}`;

/** The people whose numbers are not in: they were asked and have not answered, or their column is empty. */
export function missingIn({ people = [], terms, rows }: Chores): number[] {
  const hasNumbers = (person: number) =>
    rows.some((row) => (row[FIRST_COST + person] + termOf(row, "common")).trim() !== "");
  return Array.from(people.keys()).filter(
    (at) => terms?.[at]?.isAsked || (people[at].trim() !== "" && !hasNumbers(at)),
  );
}

/** An amount with its unit, such as "40 min". */
export function withUnit(amount: string, unit?: string): string {
  if (unit === "minutes" || unit === "hours") return `${amount}\u00a0${unit === "hours" ? "h" : "min"}`;
  return unit ? `${amount}\u00a0${amount === "1" ? "point" : "points"}` : amount;
}
