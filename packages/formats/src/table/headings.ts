import { invalid, quote } from "@efx-orient/model/internal";
import { tip } from "../advice/flags.js";
import { keysOf } from "./vocabulary.js";

export const PLAIN_CHORE_KEYS = keysOf("chore");
export const CHORE_KEYS = keysOf("chore", "label");
export const AGENT_KEYS = keysOf("agent");
export const ROTA_KEYS = keysOf("rota");

function fullKeyOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** A heading without its case, spacing, punctuation and any unit in brackets. */
export function keyOf(heading: string): string {
  return fullKeyOf(heading.slice(0, 200).replace(/[([](?![ab12][)\]])[^()[\]]*[)\]]$/i, "")) || fullKeyOf(heading);
}

/** A form repeats its question in each heading, as in "How much do you mind [Dishes]" or "How much do you mind - Dishes". */
export const partsOf = (heading: string, hasDashes = false) =>
  (/^([^[\]]+)\[([^[\]]+)\]$/.exec(heading) ?? (hasDashes ? /^(.+?) - (.+)$/s.exec(heading) : null))?.slice(1);

export function repeatsQuestion(headings: readonly string[]): boolean {
  const questions = headings.flatMap((heading) => partsOf(heading)?.[0] ?? []);
  return new Set(questions).size < questions.length;
}

/** The one column with one of these headings, with or without what it has in brackets, or -1. */
export function columnOf(headings: readonly string[], keys: readonly string[]): number {
  const matches = Array.from(headings.keys()).filter(
    (at) => keys.includes(keyOf(headings[at])) || keys.includes(fullKeyOf(headings[at])),
  );
  if (matches.length < 2) return matches[0] ?? -1;
  const [first, second] = matches.map((column) => quote(headings[column]));
  throw invalid.columns(`the columns ${first} and ${second} mean the same.`, { column: matches[1] + 1 }, [
    tip("Rename one, or choose with --columns."),
  ]);
}

/** The column of the first of these headings that there is, or -1. "Chores [dishes]" beside "Chores [bins]" is none. */
export function preferredColumn(headings: readonly string[], keys: readonly string[]): number {
  const key = keys.find((each) => {
    const alike = headings.filter((heading) => keyOf(heading) === each);
    return alike.length > 0 && !repeatsQuestion(alike);
  });
  return key === undefined ? -1 : columnOf(headings, [key]);
}

/** The column that the user named, or -1. */
export function namedColumn(headings: readonly string[], name: string): number {
  return headings.includes(name)
    ? headings.indexOf(name)
    : fullKeyOf(name) === ""
      ? -1
      : columnOf(headings, [fullKeyOf(name)]);
}

/** The unit that a column of costs is headed with, if it is one that an app can show. */
export const unitIn = (heading = "") => /\b(minutes|hours)\b/.exec(heading.toLowerCase())?.[0];

/** What a table of chores has in place of this heading of goods. Brackets keep it recognisable in messages. */
export function asForChores(heading: string): string {
  const [isOfGoods, noun, end = ""] = /^(?:(goods?)|values?([a-i1-9])?)$/.exec(keyOf(heading)) ?? [];
  if (!isOfGoods) return heading;
  return `${noun ? "chore" : `cost${end}`} (${heading.replace(/[()[\]]/g, "")})`;
}
