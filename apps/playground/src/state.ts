import type { ReadOptions } from "@efx-orient/formats";

/**
 * A chore as typed. Any cell may be empty, and the last is its fixed owner. Before that, a household has the chore, how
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
  /** The dates of the `repeat` on which they cannot come, as YYYY-MM-DD. */
  readonly unable?: readonly string[];
}

/** A chore of a past week. `NOBODY` has one that was not done. */
export type Deed = readonly [chore: string, person: number, cost: string, slot: string];
export const NOBODY = -1;

/** A week that is over. People are given by their place, of which the first `people` were there. */
export interface Done {
  readonly people: number;
  readonly deeds: readonly Deed[];
  /** They owe nothing for this week, and what was planned for them was not done. */
  readonly away?: readonly number[];
  /** Its first day. */
  readonly start?: string;
}

/** The dates on which every row comes up: `count` of them, `step` days apart. All are as typed. */
export interface Repeat {
  readonly first: string;
  readonly step: string;
  readonly count: string;
}

export type Gift = readonly [chore: string, agent: string];

/** One person's numbers, as they come back by a link. */
export interface Reply {
  readonly survey: string;
  readonly name: string;
  readonly person: string;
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
  /** The chores that the user has handed to someone else, after the plan was made. */
  readonly moves: readonly Gift[];
  /** The plan that those were made on. From then on, each plan changes it as little as it can. */
  readonly kept?: readonly Gift[];
  /** Moves round which the plan has been made fair. */
  readonly pins?: readonly Gift[];
  readonly past?: readonly Done[];
  /** The first day of the coming week, as YYYY-MM-DD. */
  readonly start?: string;
  /** Marks the links by which people send their numbers for this sheet. */
  readonly survey?: string;
  /** Those that have come in, and are not yet shown. */
  readonly sealed?: readonly Reply[];
}

export const NO_MOVES = { moves: [], kept: undefined, pins: undefined };

export function sheetOf(name: string, chores: Chores): Sheet {
  const comparison = chores.comparison ?? (chores.people ? "team" : "paper");
  const fairness = comparison === "team" ? "best" : "efx0";
  return { name, ...chores, comparison, moves: [], fairness, goal: "any", reduction: "", solver: "" };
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
