import type { Diagnostic, Plan } from "@efx-orient/model";
import { counted, listed, note, quote } from "@efx-orient/model/internal";
import { fits, wrap } from "./report.js";
import { tableLines } from "./table.js";

// What a plan took its slots to mean.

const MOST_SHOWN = 12;

const inferredIn = ({ times = [] }: Plan) => times.filter(({ isInferred }) => isInferred);

/** A table of the slots in which something was inferred. */
export async function timeLines(result: Plan, all: boolean): Promise<string[]> {
  const rows = inferredIn(result).map(({ slot, reading = "" }) => [slot, reading]);
  if (rows.length === 0) return [];
  const shown = fits(rows.length, all) ? rows : rows.slice(0, MOST_SHOWN);
  const more =
    rows.length > shown.length
      ? wrap(`…and ${counted(rows.length - shown.length, "other slot")}. Add --all for every one.`)
      : [];
  return (await tableLines([["Slot", "Understood as"]].concat(shown), [])).concat(more);
}

/** The same, for an output that has no report. */
export function noteOnTimes(result: Plan): Diagnostic[] {
  const readings = listed(inferredIn(result), ({ slot, reading }) => `${quote(slot)} as ${reading}`, MOST_SHOWN);
  return readings ? [note("inferred-time", `Understood ${readings}.`)] : [];
}

/** The report's last words, which claim no more than was checked. */
export function checkedClaim({ times = [], diagnostics }: Plan): string {
  const count = times.filter(({ isUnchecked }) => isUnchecked).length;
  const gaps = [
    count > 0 ? `with ${counted(count, "slot")}` : [],
    diagnostics.some(({ code }) => code === "weeks-overlap") ? "between the weeks" : [],
  ].flat();
  return gaps.length > 0
    ? `Fairness was checked against the definition. Overlaps ${gaps.join(" and ")} were not checked: see the warnings.`
    : "Checked against the definition.";
}
