import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";

/** A heading without its case, spacing, punctuation and any unit in brackets. */
export function keyOf(heading: string): string {
  const key = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return key(heading.slice(0, 200).replace(/[([](?![ab12][)\]])[^()[\]]*[)\]]$/i, "")) || key(heading);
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
