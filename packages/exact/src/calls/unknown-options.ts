import { quote } from "@efx-orient/model/internal";

/** One object of options often serves several calls, so each call passes over those of the others. */
const KNOWN = [
  "after",
  "away",
  "comparison",
  "dates",
  "explain",
  "fairness",
  "from",
  "give",
  "improve",
  "leaveOpen",
  "minimize",
  "most",
  "onProgress",
  "people",
  "reduction",
  "rest",
  "shares",
  "signal",
  "simplify",
  "solver",
  "start",
  "sums",
  "timeoutSeconds",
  "turns",
  "weeks",
  "zone",
] as const;

/** A call whose options have a name that is missing above does not compile. */
export type AllKnown<Given> = Given & { readonly [Name in Exclude<keyof Given, (typeof KNOWN)[number]>]-?: never };

const warnedOf = new Set<string>(KNOWN);

/** Once for each name. It is no error, since a program that passes more than we read must keep running. */
export function warnOfUnknownOptions(options: object): void {
  for (const name of Object.keys(options)) {
    if (warnedOf.has(name)) continue;
    warnedOf.add(name);
    const like = KNOWN.find((known) => known.slice(0, 4).toLowerCase() === name.slice(0, 4).toLowerCase());
    const advice = like ? `Did you mean ${like}?` : `The options are ${KNOWN.join(", ")}.`;
    console.warn(`efx-orient: there is no option ${quote(name)}, so it was ignored. ${advice}`);
  }
}
