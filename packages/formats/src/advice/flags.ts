import { COLUMN_ROLES, type ReadOptions } from "../options.js";
import { asArgument } from "../text/words.js";

// Messages name options as the flags of `efx`. These functions go from the one to the other, and back.

/** Splits at commas, except those written `\,`. */
export const splitList = (text: string) => text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",").trim());

/** The argument of `--values`, or `undefined` if it is none. A word may itself hold "=". */
export function parseValues(text: string): Record<string, string> | undefined {
  const pairs = splitList(text).map((pair) => /^(.*)=\s*([^=]+)$/s.exec(pair)?.slice(1));
  return pairs.includes(undefined) ? undefined : Object.fromEntries(pairs as string[][]);
}

/** The argument of `--columns`, or `undefined` if it is none. */
export function parseColumns(text: string): ReadOptions["columns"] {
  const pairs = text.split(/,(?=\s*\w+=)/).map((pair) => /^\s*(\w+)=(.+)$/s.exec(pair)?.slice(1) ?? []);
  return pairs.every(([role]) => COLUMN_ROLES.some((known) => known === role)) ? Object.fromEntries(pairs) : undefined;
}

export function asFlags({ header, layout, among, columns, skip = [], values, likes }: ReadOptions): string {
  const pairs = (entries: object, shown: (text: string) => string) =>
    Object.entries(entries)
      .map(([key, value]) => `${shown(key)}=${value}`)
      .join(",");
  const escaped = (text: string) => text.replaceAll(",", "\\,");
  return [
    header === false && "--no-header",
    layout && `--layout ${layout}`,
    among && `--among ${asArgument(among.map(escaped).join(","))}`,
    columns && Object.keys(columns).length > 0 && `--columns ${asArgument(pairs(columns, String))}`,
    skip.map((heading) => `--skip ${asArgument(heading)}`).join(" "),
    values && `--values ${asArgument(pairs(values, escaped))}`,
    likes && "--likes",
  ]
    .filter(Boolean)
    .join(" ");
}

const QUOTED = /"(?:\\.|[^"\\])*"/.source;
const ARGUMENT = /(?:'[^']*'|\\'|[^\s'.,]|[.,](?=[^\s]))+/.source;
const FLAG = `--(?:(layout|keep|skip|decimal|columns|values|among) (?!silences|takes|overrides|with )(${ARGUMENT})|(labels|no-header|likes))`;

/** The sentences and lines of a message. What it quotes from the file is never split. */
export function sentencesOf(message: string): string[] {
  return (
    message.match(new RegExp(`(?:${QUOTED}|${FLAG}|[^.\\n]|\\.(?! ))+\\.?`, "g"))?.map((sentence) => sentence.trim()) ??
    []
  );
}

/** What a sentence offers. Flags that stand side by side are one offer. */
export function offersIn(sentence: string): ReadOptions[] {
  const runs = Array.from(sentence.matchAll(new RegExp(`${QUOTED}|((?:${FLAG} ?)+)`, "g")), ([, run]) => run).filter(
    Boolean,
  );
  return runs.map((run) =>
    Array.from(run.matchAll(new RegExp(FLAG, "g"))).reduce<ReadOptions>((offer, [, flag, argument = "", alone]) => {
      const text = argument.replace(/'([^']*)'|\\(')/g, "$1$2");
      const value =
        { columns: parseColumns(text), values: parseValues(text), among: splitList(text), skip: [text], keep: [text] }[
          flag
        ] ?? text;
      return together(offer, alone === "no-header" ? { header: false } : { [alone ?? flag]: alone ? true : value });
    }, {}),
  );
}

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
