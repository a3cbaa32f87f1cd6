import type { DateRules, Deed } from "@efx-orient/model";
import type { Reading } from "../options.js";

export const EXPECTATION = "An assignment is the JSON of solve or plan, or a table with the header chore,agent.";

/** One line of a result or a record. It may lack its chore, as "", or its agent. */
export interface DeedRow extends Pick<Deed, "chore" | "slot"> {
  readonly agent?: string;
  readonly week: string;
  /** Why one of the two is lacking, where the file says so. */
  readonly mark?: "set aside" | "skipped" | "away" | "idle";
  /** Throws for a cell that is no cost. */
  readCost?(): Deed["cost"];
}

export type OnRow = (row: DeedRow) => void;

export interface DeedReading extends Reading, DateRules {
  /** Set for a record of what happened. An assignment says only who is to do what. */
  readonly isPast?: boolean;
  readonly agents?: Iterable<string>;
}

/** What a result in JSON says of itself. */
export interface Claim {
  readonly fairness?: string;
  readonly comparison?: unknown;
  readonly idle?: readonly string[];
  /** The notion of each week, if it has weeks. */
  readonly weeks?: readonly (string | undefined)[];
}
