import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../options.js";
import type { Meaning } from "../text/sign.js";
import { CHORE_KEYS, columnOf, keyOf, namedColumn, preferredColumn } from "./headings.js";

type Pair = readonly [number, number];

/** A row for each chore. `chore` is -1 without such a column, and the two cost columns may be the same. */
export interface ListLayout {
  readonly kind: "list";
  readonly chore: number;
  readonly ends: Pair;
  readonly costs: Pair;
  readonly meaning: Meaning;
  /** Columns for a third agent, which must stay empty. */
  readonly thirds: readonly number[];
  /** Columns that look like costs but are not read. */
  readonly passedOver: readonly number[];
}

type Named = Partial<Record<ColumnRole, number>>;

const NOUNS = ["agent", "node", "party", "person"];
const END_KEYS = [
  ["a", "b"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["u", "v"],
].concat(
  NOUNS.flatMap((noun) => [
    [`${noun}a`, `${noun}b`],
    [`${noun}1`, `${noun}2`],
  ]),
);
const THIRD = new RegExp(`^(${NOUNS.join("|")}|cost|utility|weight)[c3]$`);

const AMOUNTS = [
  { word: "cost", plural: "costs", meaning: "cost" },
  { word: "utility", plural: "utilities", meaning: "utility" },
  { word: "weight", plural: "weights", meaning: "either" },
] as const;

export function recogniseList(headings: readonly string[], { columns = {} }: ReadOptions): ListLayout | undefined {
  const named: Named = {};
  for (const role of COLUMN_ROLES) {
    const name = columns[role];
    if (name !== undefined) named[role] = namedColumn(headings, name);
    if (named[role] === -1) return undefined;
  }
  const ends = endsIn(headings, named);
  const amounts = ends && amountsIn(headings, named, ends);
  if (!ends || !amounts) return undefined;
  const chore =
    named.chore ??
    preferredColumn(
      headings.map((heading, at) => (ends.includes(at) ? "" : heading)),
      CHORE_KEYS,
    );
  const unused = Array.from(headings.keys()).filter(
    (at) => at !== chore && !ends.includes(at) && !amounts.costs.includes(at),
  );
  const isChosen = Object.keys(named).some((role) => /cost|utility/.test(role));
  return {
    kind: "list",
    chore,
    ends,
    ...amounts,
    thirds: named.a === undefined ? unused.filter((at) => THIRD.test(keyOf(headings[at]))) : [],
    passedOver: isChosen ? [] : unused.filter((at) => /cost|utilit|weight/.test(keyOf(headings[at]))),
  };
}

export function endPairsIn(headings: readonly string[]): string[][] {
  const keys = new Set(headings.map(keyOf));
  return END_KEYS.filter((pair) => pair.every((key) => keys.has(key)));
}

function endsIn(headings: readonly string[], { a, b }: Named): Pair | undefined {
  if (a !== undefined && b !== undefined) return [a, b];
  const [pair = ["a", "b"], rival] = endPairsIn(headings);
  if (rival)
    throw new InputError(
      `both ${pair.join("/")} and ${rival.join("/")} could be the agents. Choose with --columns a=${pair[0]},b=${pair[1]}.`,
    );
  const ends = [a ?? columnOf(headings, [pair[0]]), b ?? columnOf(headings, [pair[1]])] as const;
  return ends.includes(-1) ? undefined : ends;
}

/** Columns for each end come before one for both, those that the user named before all, and costs before weights. */
function amountsIn(
  headings: readonly string[],
  named: Named,
  ends: Pair,
): Pick<ListLayout, "costs" | "meaning"> | undefined {
  const chosen = AMOUNTS.filter(({ word }) => Object.keys(named).some((role) => role.startsWith(word)));
  const candidates = (chosen.length > 0 ? chosen : AMOUNTS).flatMap(({ word, plural, meaning }) => {
    const forBoth = named[word as ColumnRole];
    const [first, second] = ends.map((end, side) => {
      const names = [keyOf(headings[end]), "ab"[side], "12"[side]];
      const keys = [word, plural].flatMap((each) =>
        names.flatMap((name) => [name + each].concat(["", "for", "to", "of"].map((link) => each + link + name))),
      );
      return named[`${word}_${"ab"[side]}` as ColumnRole] ?? forBoth ?? columnOf(headings, keys);
    });
    if (first >= 0 && second >= 0) return [{ meaning, costs: [first, second] as const }];
    const lone = Math.max(first, second);
    if (lone >= 0) {
      throw new InputError(
        `the column ${quote(headings[lone])} has no partner. Add ${word}_${first < 0 ? "a" : "b"}, or name it with --columns.`,
        { column: lone + 1 },
      );
    }
    const shared = columnOf(headings, [word, plural]);
    return shared < 0 ? [] : [{ meaning, costs: [shared, shared] as const }];
  });
  if (candidates[1]?.meaning === "utility")
    throw new InputError("there are columns for both costs and utilities. Keep one kind.");
  return candidates[0];
}
