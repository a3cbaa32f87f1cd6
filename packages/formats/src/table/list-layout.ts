import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../options.js";
import type { Meaning } from "../text/sign.js";
import { CHORE_KEYS, columnOf, keyOf, preferredColumn } from "./headings.js";

/** A row for each chore. `chore` is -1 without such a column, and the two cost columns may be the same. */
export interface ListLayout {
  readonly kind: "list";
  readonly chore: number;
  readonly ends: readonly [number, number];
  readonly costs: readonly [number, number];
  readonly meaning: Meaning;
}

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

export function endPairsIn(headings: readonly string[]): string[][] {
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
