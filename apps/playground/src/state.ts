import type { ReadOptions } from "@efx-orient/formats";

/**
 * A chore as typed. Any cell may be empty, and the last is its fixed owner. Before that, a household has the chore, how
 * often it comes up and a cost for each person. A network has the chore, its two agents and their two costs.
 */
export type Row = readonly string[];

export const FIRST_COST = 2;

/** Past these, an instance stays a file: it is solved, but not edited or drawn. */
export const MOST_ROWS = 300;
export const MOST_PEOPLE = 12;

export interface Chores {
  /** Present for a household. */
  readonly people?: readonly string[];
  readonly rows: readonly Row[];
  /** A network's agents who have no chore. */
  readonly idle: readonly string[];
  /** In place of the rows, for a large instance. */
  readonly file?: File;
  readonly reading?: ReadOptions;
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
  readonly moves: readonly (readonly [chore: string, agent: string])[];
}

export function sheetOf(name: string, chores: Chores): Sheet {
  return { name, ...chores, moves: [], fairness: "efx0", goal: "any", reduction: "", solver: "" };
}

export function widthOf({ people }: Pick<Chores, "people">): number {
  return people ? FIRST_COST + people.length + 1 : 6;
}

export function blankRow(chores: Pick<Chores, "people">): Row {
  return new Array(widthOf(chores)).fill("");
}

export const ownerOf = (row: Row) => row[row.length - 1];
export const isBlank = (row: Row) => row.every((cell) => cell.trim() === "");
