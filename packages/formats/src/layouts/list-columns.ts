import { invalid, quote, WORDS } from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../options.js";
import { columnOf, keyOf, namedColumn } from "../table/headings.js";
import type { Meaning } from "../text/sign.js";

export type Named = Partial<Record<ColumnRole, number>>;

/** The columns that the user named, or `undefined` unless the header has them all. */
export function namedColumns(headings: readonly string[], { columns = {} }: ReadOptions): Named | undefined {
  const named: Named = {};
  for (const role of COLUMN_ROLES) {
    const name = columns[role];
    if (name !== undefined) named[role] = namedColumn(headings, name);
    if (named[role] === -1) return undefined;
  }
  return named;
}

const LETTERS = "abcdefghi";
const numbered = (nouns: string[]) =>
  nouns.flatMap((noun) => [
    [`${noun}a`, `${noun}b`],
    [`${noun}1`, `${noun}2`],
  ]);

export const END_KEYS = [
  ["a", "b"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["u", "v"],
].concat(numbered(["agent", "node", "party", "person"]));

/** Tried only where none of the above is there. */
export const RARE_END_KEYS = [
  ["source", "destination"],
  ["origin", "destination"],
  ["src", "dest"],
  ["sourceid", "targetid"],
  ["fromid", "toid"],
  ["fromnode", "tonode"],
  ["fromnodeid", "tonodeid"],
  ["startnode", "endnode"],
  ["sender", "receiver"],
  ["sender", "recipient"],
].concat(numbered(["id", "name", "owner", "user", "team", "vertex", "character", "city"]));

export function endPairsIn(headings: readonly string[], known: readonly string[][]): string[][] {
  const keys = new Set(headings.map(keyOf));
  return known.filter((pair) => pair.every((key) => keys.has(key)));
}

/** The columns of the agents: two, and any more that go on in the same way, as "person 3" does. */
export function endColumns(
  headings: readonly string[],
  { a, b }: Named,
  known: readonly string[][],
): number[] | undefined {
  if (a !== undefined && b !== undefined) return [a, b];
  const [pair = ["a", "b"], rival] = endPairsIn(headings, known);
  if (rival) {
    throw invalid.columns(`both ${pair.join("/")} and ${rival.join("/")} could be the ${WORDS.agents}.`, {}, [
      offer("Choose with", { columns: { a: pair[0], b: pair[1] } }),
    ]);
  }
  const ends = [a ?? columnOf(headings, [pair[0]]), b ?? columnOf(headings, [pair[1]])];
  if (ends.includes(-1)) return undefined;
  const noun = /^(.*)[a1]$/.exec(pair[0])?.[1];
  while (noun !== undefined && ends.length < LETTERS.length) {
    const suffixes = [LETTERS[ends.length], String(ends.length + 1)];
    const next = columnOf(
      headings,
      suffixes.map((suffix) => noun + suffix),
    );
    // A bare "c" is an agent only beside a cost of its own.
    const hasCost = headings.some((heading) =>
      new RegExp(`^(cost|utility|weight)[${suffixes.join("")}]$`).test(keyOf(heading)),
    );
    if (next < 0 || (noun === "" && !hasCost)) break;
    ends.push(next);
  }
  return ends;
}

export interface Amount {
  readonly word: string;
  readonly plural: string;
  readonly meaning: Meaning;
}

export const AMOUNTS: readonly Amount[] = [
  { word: "cost", plural: "costs", meaning: "cost" },
  { word: "utility", plural: "utilities", meaning: "utility" },
  { word: "weight", plural: "weights", meaning: "either" },
];

/** Words that stand for a cost where there is none of the above. The user is told. */
export const LOOSE_AMOUNTS: readonly Amount[] =
  "hour minute effort point duration time value distance length price rating"
    .split(" ")
    .map((word) => ({ word, plural: `${word}s`, meaning: "either" }));

/** Columns for each end come before one for all, those that the user named before others, and costs before weights. */
export function costColumns(
  headings: readonly string[],
  named: Named,
  ends: readonly number[],
  amounts: readonly Amount[],
) {
  const chosen = AMOUNTS.filter(({ word }) => Object.keys(named).some((role) => role.startsWith(word)));
  const candidates = (chosen.length > 0 ? chosen : amounts).flatMap(({ word, plural, meaning }) => {
    const own = ends.map((end, side) => {
      const names = [keyOf(headings[end]), LETTERS[side], String(side + 1)];
      const keys = [word, plural].flatMap((each) =>
        names.flatMap((name) => [name + each].concat(["", "for", "to", "of"].map((link) => each + link + name))),
      );
      return named[`${word}_${LETTERS[side]}` as ColumnRole] ?? named[word as ColumnRole] ?? columnOf(headings, keys);
    });
    if (own[0] >= 0 && own[1] >= 0) return [{ meaning, costs: own }];
    const lone = Math.max(own[0], own[1]);
    if (lone >= 0) {
      throw invalid.columns(`the column ${quote(headings[lone])} has no partner.`, { column: lone + 1 }, [
        tip(`Add ${word}_${LETTERS[own.indexOf(-1)]}, or name it with --columns.`),
      ]);
    }
    const shared = columnOf(headings, [word, plural]);
    return shared < 0 ? [] : [{ meaning, costs: ends.map(() => shared) }];
  });
  if (candidates[1]?.meaning === "utility")
    throw invalid.columns("there are columns for both costs and utilities. Keep one kind.");
  return candidates.at(0);
}
