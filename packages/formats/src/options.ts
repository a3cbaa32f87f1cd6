export const INPUT_FORMATS = ["csv", "tsv", "xlsx", "json", "graphml", "gexf", "dot"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** The roles that a table's columns can have. `cost` and `utility` serve both ends. */
export const COLUMN_ROLES = [
  "chore",
  "a",
  "b",
  "cost_a",
  "cost_b",
  "cost",
  "utility_a",
  "utility_b",
  "utility",
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Everything is optional: these settle what a file leaves open. Each has a flag of the same name in `efx`. */
export interface ReadOptions {
  /** Named in errors. Its extension suggests the format. */
  readonly fileName?: string;
  readonly format?: InputFormat;
  /** A label that `TextDecoder` knows, such as `windows-1250`. */
  readonly encoding?: string;
  /** One character. */
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  /** A sheet's name, or its position from 1. */
  readonly sheet?: string;
  readonly layout?: "list" | "matrix";
  /** The heading of the column for each role. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string>>>;
}

/** The options, and a list for what the user should know about how the file was read. */
export interface Reading extends ReadOptions {
  readonly notices: string[];
}
