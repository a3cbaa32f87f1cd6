import { quote } from "@efx-orient/model/internal";
import type { EncodeOptions, OrientOptions, PlanOptions } from "./options.js";

/** One object of options often serves several calls, so each call passes over those of the others. */
const KNOWN = Object.keys({
  after: 0,
  away: 0,
  comparison: 0,
  dates: 0,
  explain: 0,
  fairness: 0,
  from: 0,
  give: 0,
  improve: 0,
  leaveOpen: 0,
  minimize: 0,
  most: 0,
  onProgress: 0,
  people: 0,
  reduction: 0,
  rest: 0,
  shares: 0,
  signal: 0,
  simplify: 0,
  solver: 0,
  start: 0,
  sums: 0,
  timeoutSeconds: 0,
  turns: 0,
  weeks: 0,
} satisfies Record<keyof OrientOptions | keyof PlanOptions | keyof EncodeOptions, 0>);

const warnedOf = new Set(KNOWN);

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
