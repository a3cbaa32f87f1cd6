import type { Diagnostic } from "@efx-orient/model";
import { invalid, wordsOf } from "@efx-orient/model/internal";

/** The values of the option `format`. */
export const INPUT_FORMATS = [
  "csv",
  "tsv",
  "xlsx",
  "json",
  "graphml",
  "gexf",
  "dot",
  "ods",
  "md",
  "mtx",
  "dimacs",
  "metis",
  "gml",
  "pajek",
  "graph6",
  "adjlist",
  "networkx",
  "multig",
] as const;
/** A format that can be read. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** The values of the option `layout`. */
export const LAYOUTS = ["list", "matrix", "long", "agent-rows", "adjacency"] as const;
/** How a table's rows and columns make chores. */
export type Layout = (typeof LAYOUTS)[number];

/** The roles that a table's columns, or a graph's edge attributes, can have. `cost` and `utility` serve every end. */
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
  "agent",
  "count",
  "people",
  "slot",
  "turns",
  "shares",
  "most",
  "rest",
  "start",
  "end",
  "week",
  "status",
] as const;
/** What a column holds, as a key of the option `columns`. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Everything is optional: these settle what a file leaves open. Each has a flag of the same name in `efx`. */
export interface ReadOptions {
  /** Named in errors. Its extension suggests the format. */
  readonly fileName?: string;
  readonly format?: InputFormat;
  /** A label that `TextDecoder` knows, such as `windows-1250`. */
  readonly encoding?: string;
  /** One character, `tab`, or `space` for any run of white space. */
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  /** A sheet's name, or its position from 1. */
  readonly sheet?: string;
  readonly layout?: Layout;
  /** `false` when the first row is data: two agents, then one or two costs. `columns` then takes positions, from 1. With the layout of a grid, every cell is a cost. */
  readonly header?: boolean;
  /** The heading of the column, or the name of the edge attribute, for each role. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string>>>;
  /** Headings of columns that are not to be read. */
  readonly skip?: readonly string[];
  /** Headings of columns, and names of rows, that are agents or chores although they look like something else. */
  readonly keep?: readonly string[];
  /** Whether to name agents and chores by their labels, and not by their ids. */
  readonly labels?: boolean;
  /** What words, ticks or numbers in a table's cells mean: a cost, or "no" for "cannot do it". The key "" is a blank. */
  readonly values?: Readonly<Record<string, number | string>>;
  /** Set when higher numbers are better. A cost is then the file's least number plus its greatest, minus the cell. */
  readonly likes?: boolean;
  /** For a list of chores with one cost each: the agents, who can all do everything. */
  readonly among?: readonly string[];
  /** Whether the edges `u v` and `v u` are one chore. Each one's number is then its cost to its first agent. */
  readonly mergeMirrors?: boolean;
  /** Allows chores that nobody can do. Such an instance is only for `plan` with `leaveOpen`. */
  readonly leaveOpen?: boolean;
  /**
   * Whether the numbers are the values of goods, for `goodsFrom` of `@efx-orient/goods`. With `"if-stated"` they are when
   * the file is our JSON of goods, which is otherwise refused.
   */
  readonly goods?: boolean | "if-stated";
}

/** What the lines above a list of edges say of it: the comments of SNAP and KONECT, or a line of sizes. */
export interface Preamble {
  /** KONECT's columns are two vertices, a weight and a time. */
  isKonect?: boolean;
  isUnweighted?: boolean;
  /** KONECT's `positive`: the third column says how many parallel edges a row stands for. */
  hasMultiplicities?: boolean;
  /** The first and the second column are numbered apart. */
  isBipartite?: boolean;
  /** The line that says that each edge is listed both ways. */
  bothWaysLine?: number;
  counts?: {
    readonly line: number;
    readonly edges: number;
    /** Of each side, if there are two. */
    readonly vertices: readonly number[];
  };
}

/** The options, and a list for what the user should know about how the file was read. */
export interface Reading extends ReadOptions {
  readonly notices: Diagnostic[];
  /** The other layouts that would fit the file. */
  readonly alternatives: Layout[];
  /** The `id` at the top of a JSON file, as JSON. */
  id?: string;
  /** Set when the file itself says that it holds goods. */
  statesGoods?: boolean;
  /** Set for our own formats and nauty's, in which `u v` beside `v u` is no slip. */
  meansMirrors?: boolean;
  /** For a table. The reader of a bare list adds what a row of sizes says. */
  readonly preamble?: Preamble;
}

export const noticesOf = (diagnostics: readonly Diagnostic[]) => ({ diagnostics, notices: diagnostics.map(wordsOf) });

/** The options whose flag has the same spelling. */
type SpeltAsFlag = keyof ReadOptions & Lowercase<keyof ReadOptions>;

/** An option that cannot apply is refused, since the user expects it to do something. */
export function refuseOptions(reading: Reading, options: readonly SpeltAsFlag[], what: string): void {
  const needless = options.find((option) => reading[option] !== undefined);
  if (needless)
    throw invalid.option(`--${needless} does not apply to this file, which is ${what}. Leave it out.`, {}, [], {
      option: needless,
    });
}

export const areGoods = ({ goods, statesGoods }: Reading) => goods === true || statesGoods === true;
