/** A chore as typed: its id, its two agents, their two costs, and its fixed owner. All may be empty. */
export type Row = readonly [chore: string, a: string, b: string, costA: string, costB: string, owner: string];

export const OWNER = 5;
export const BLANK_ROW: Row = ["", "", "", "", "", ""];

/** Past this many chores, an instance stays a file: it is solved, but not edited or drawn. */
export const MOST_ROWS = 300;

export interface Chores {
  readonly rows: readonly Row[];
  /** Agents who have no chore. */
  readonly idle: readonly string[];
  /** In place of the rows, for a large instance. */
  readonly file?: File;
}

export interface Settings {
  readonly fairness: string;
  readonly goal: string;
  readonly reduction: string;
  readonly solver: string;
}

export interface State extends Chores, Settings {}

export const DEFAULT_SETTINGS: Settings = { fairness: "efx0", goal: "any", reduction: "", solver: "" };

export function withCell(row: Row, column: number, text: string): Row {
  return row.with(column, text) as unknown as Row;
}
