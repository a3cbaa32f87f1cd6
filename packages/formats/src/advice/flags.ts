import type { Offer } from "@efx-orient/model";
import { COLUMN_ROLES, type ReadOptions } from "../options.js";
import { asArgument } from "../text/words.js";

// Options as the flags of `efx`, and the offers that name them.

/** Splits at commas, except those written `\,`. */
export const splitList = (text: string) => text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",").trim());

/** The argument of `--values`, or `undefined` if it is none. A word may itself hold "=". */
export function parseValues(text: string): Record<string, string> | undefined {
  const pairs = splitList(text).map((pair) => /^(.*)=\s*([^=]+)$/s.exec(pair)?.slice(1));
  return pairs.includes(undefined) ? undefined : Object.fromEntries(pairs as string[][]);
}

/** The roles of goods are other names for those of chores. */
const asForChores = (pair: string) => pair.replace(/^\s*good=/, "chore=").replace(/^\s*value(?=(_[ab])?=)/, "cost");

/** The argument of `--columns`, or `undefined` if it is none. */
export function parseColumns(text: string): ReadOptions["columns"] {
  const pairs = text.split(/,(?=\s*\w+=)/).map((pair) => /^\s*(\w+)=(.+)$/s.exec(asForChores(pair))?.slice(1) ?? []);
  return pairs.every(([role]) => COLUMN_ROLES.some((known) => known === role)) ? Object.fromEntries(pairs) : undefined;
}

/** `prefix` starts each flag, for a second file whose flags are its own. */
export function asFlags(options: ReadOptions, prefix = "--"): string {
  const { header, layout, among, columns, skip = [], keep = [], values, decimal, sheet, labels, likes } = options;
  const escaped = (text: string) => text.replaceAll(",", "\\,");
  const pairs = (entries: object, shown: (text: string) => string) =>
    asArgument(
      Object.entries(entries)
        .map(([key, value]) => `${shown(key)}=${value}`)
        .join(","),
    );
  const flags = [
    options.format && `format ${options.format}`,
    header !== undefined && (header ? "header" : "no-header"),
    layout && `layout ${layout}`,
    among && `among ${asArgument(among.map(escaped).join(","))}`,
    columns && `columns ${pairs(columns, String)}`,
    skip.map((heading) => `skip ${asArgument(heading)}`),
    keep.map((heading) => `keep ${asArgument(heading)}`),
    values && `values ${pairs(values, escaped)}`,
    decimal && `decimal ${decimal}`,
    sheet && `sheet ${asArgument(sheet)}`,
    labels && "labels",
    likes && "likes",
    options.goods === true && "goods",
    options.mergeMirrors && "merge-mirrors",
    options.leaveOpen && "leave-open",
  ];
  return flags
    .flat()
    .flatMap((flag) => (flag ? prefix + flag : []))
    .join(" ");
}

/** A sentence with the flags for these options in it. */
export const offer = (before: string, options: ReadOptions, after = ".", prefix = "--"): Offer => ({
  options,
  frame: [before, after],
  words: `${before} ${asFlags(options, prefix)}${after}`,
});

/** Advice that is only of use on the command line. */
export const tip = (words: string): Offer => ({ words });

/** As when the second's flags are typed after the first's. */
export function together(first: ReadOptions, second: ReadOptions): ReadOptions {
  const lists = (["skip", "keep"] as const)
    .filter((key) => first[key] && second[key])
    .map((key) => [key, first[key]?.concat(second[key] ?? [])]);
  const maps = (["columns", "values"] as const)
    .filter((key) => first[key] && second[key])
    .map((key) => [key, { ...first[key], ...second[key] }]);
  return { ...first, ...second, ...Object.fromEntries(lists.concat(maps as typeof lists)) };
}
