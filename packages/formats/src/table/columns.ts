import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../options.js";
import type { Meaning } from "../text/sign.js";
import { keyOf } from "./rows.js";

/** A row for each chore. `chore` is -1 without such a column, and the two cost columns may be the same. */
export interface ListLayout {
  readonly kind: "list";
  readonly chore: number;
  readonly ends: readonly [number, number];
  readonly costs: readonly [number, number];
  readonly meaning: Meaning;
}

/** A row for each chore and a column for each agent. */
export interface MatrixLayout {
  readonly kind: "matrix";
  readonly chore: number;
  readonly agents: readonly number[];
}

/** In order of preference. */
export const CHORE_KEYS = [
  "chore",
  "choreid",
  "chores",
  "task",
  "taskid",
  "tasks",
  "job",
  "item",
  "edge",
  "id",
  "name",
  "label",
];

const END_KEYS = [
  ["a", "b"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["u", "v"],
].concat(
  ["agent", "node", "party", "person"].flatMap((noun) => [
    [`${noun}a`, `${noun}b`],
    [`${noun}1`, `${noun}2`],
  ]),
);

const AMOUNTS = [
  { word: "cost", meaning: "cost" },
  { word: "utility", meaning: "utility" },
  { word: "weight", meaning: "either" },
] as const;

/** The one column with one of these headings, or -1. */
export function columnOf(headings: readonly string[], keys: readonly string[]): number {
  const matches = Array.from(headings.keys()).filter((column) => keys.includes(keyOf(headings[column])));
  if (matches.length < 2) return matches[0] ?? -1;
  throw new InputError(
    `the columns ${quote(headings[matches[0]])} and ${quote(headings[matches[1]])} mean the same. Rename or remove one.`,
    {
      column: matches[1] + 1,
    },
  );
}

/** The column of the first of these headings that there is, or -1. */
export function preferredColumn(headings: readonly string[], keys: readonly string[]): number {
  const key = keys.find((each) => headings.some((heading) => keyOf(heading) === each));
  return key === undefined ? -1 : columnOf(headings, [key]);
}

/** The headings with those that the user named replaced by their roles, and any that they override by nothing. */
function withRoles(headings: readonly string[], columns: ReadOptions["columns"] = {}): string[] | undefined {
  const roles = COLUMN_ROLES.filter((role) => columns[role] !== undefined);
  const kindOf = (role: ColumnRole) => (/cost|utility/.test(role) ? "amount" : role);
  const isOverridden = (key: string) =>
    roles.some((role) => key === keyOf(role) || (kindOf(role) === "amount" && isAmount(key) && !/_/.test(role)));
  const renamed = headings.map((heading) => (isOverridden(keyOf(heading)) ? "" : heading));
  for (const role of roles) {
    const wanted = columns[role] ?? "";
    const column = headings.includes(wanted) ? headings.indexOf(wanted) : columnOf(headings, [keyOf(wanted)]);
    if (column < 0) return undefined;
    renamed[column] = role;
  }
  return renamed;
}

function isAmount(key: string): boolean {
  return AMOUNTS.some(({ word }) => key.startsWith(word) || key.endsWith(word));
}

function endPairsIn(headings: readonly string[]): string[][] {
  const keys = new Set(headings.map(keyOf));
  return END_KEYS.filter((pair) => pair.every((key) => keys.has(key)));
}

export function recogniseList(original: readonly string[], { columns }: ReadOptions): ListLayout | undefined {
  const headings = withRoles(original, columns);
  const [pair, rival] = endPairsIn(headings ?? []);
  if (!headings || !pair) return undefined;
  if (rival && columns?.a === undefined) {
    throw new InputError(
      `both ${pair.join("/")} and ${rival.join("/")} could be the agents. Choose with --columns a=${pair[0]},b=${pair[1]}.`,
    );
  }
  const ends = [columnOf(headings, [pair[0]]), columnOf(headings, [pair[1]])] as const;
  const candidates = AMOUNTS.flatMap(({ word, meaning }) => {
    const [first, second] = [0, 1].map((side) => {
      const names = [pair[side], "ab"[side], "12"[side]];
      return columnOf(
        headings,
        names.flatMap((name) => [word + name, name + word, `${word}for${name}`]),
      );
    });
    if (first < 0 !== second < 0) {
      throw new InputError(
        `the column ${quote(original[Math.max(first, second)])} has no partner. Add ${word}_${first < 0 ? "a" : "b"}, or name it with --columns.`,
        { column: Math.max(first, second) + 1 },
      );
    }
    const shared = first < 0 ? columnOf(headings, [word, `${word}s`]) : -1;
    return first < 0 && shared < 0
      ? []
      : [{ meaning, costs: first < 0 ? ([shared, shared] as const) : ([first, second] as const) }];
  });
  if (candidates.length === 0) return undefined;
  if (candidates[1]?.meaning === "utility")
    throw new InputError("there are columns for both costs and utilities. Keep one kind.");
  return { kind: "list", chore: preferredColumn(headings, CHORE_KEYS), ends, ...candidates[0] };
}

/** Headings that are never taken for an agent's name. */
const REMARK_KEYS = ["", "note", "notes", "comment", "comments", "description", "remarks", "total", "sum"];

export function recogniseMatrix(
  headings: readonly string[],
  { columns, layout }: ReadOptions,
): MatrixLayout | undefined {
  const named = preferredColumn(headings, columns?.chore === undefined ? CHORE_KEYS : [keyOf(columns.chore)]);
  const firstFilled = headings.findIndex((heading) => heading !== "");
  const chore =
    named >= 0 || columns?.chore !== undefined
      ? named
      : firstFilled > 0
        ? firstFilled - 1
        : layout === "matrix"
          ? 0
          : -1;
  const isRemark = (heading: string) =>
    (heading === "" || keyOf(heading) !== "") && REMARK_KEYS.includes(keyOf(heading));
  const agents = Array.from(headings.keys()).filter((column) => column !== chore && !isRemark(headings[column]));
  if (chore < 0 || agents.length < (layout === "matrix" && named >= 0 ? 1 : 2)) return undefined;
  // A row of data that starts with a blank must not pass for a header.
  if (named < 0 && layout !== "matrix" && agents.some((column) => /^[-−+\d.,\s]+$/.test(headings[column])))
    return undefined;
  // A list whose costs are missing or misnamed must not pass for a matrix.
  const listWords = /^((cost|utility|weight)s?([ab12]|source|target|from|to)?|agent|owner)$/;
  const resemblesList =
    headings.some((heading) => listWords.test(keyOf(heading))) ||
    (agents.length === 2 && endPairsIn(headings).length > 0);
  return resemblesList && layout !== "matrix" ? undefined : { kind: "matrix", chore, agents };
}
