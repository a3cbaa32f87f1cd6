import { grouped } from "@efx-orient/model/internal";
import type { Row } from "../cells/measure.js";
import type { Estimate, Summary } from "../cells/statistics.js";
import { reductionOf, solverOf } from "./ranking.js";

export function milliseconds(value: number): string {
  return value >= 99.95 ? grouped(Math.round(value)) : value.toFixed(value >= 9.995 ? 1 : value >= 0.0995 ? 2 : 3);
}

export const ratioText = milliseconds;

export function intervalText({ low, high }: Estimate): string {
  return low === undefined || high === undefined ? "" : `${ratioText(low)}–${ratioText(high)}`;
}

export function exponentText(exponent?: Required<Estimate>): string {
  return exponent ? `${exponent.value.toFixed(2)} ±${(exponent.high - exponent.value).toFixed(2)}` : "–";
}

const count = (value?: number) => (value === undefined ? "" : grouped(value));
const spread = (time: Summary | undefined, { runs }: Row) => {
  if (!time) return "";
  const percent = Math.ceil((50 * (time.max - time.min)) / (time.median || 1));
  return runs > 1 ? `${milliseconds(time.median)} ±${percent}%` : milliseconds(time.median);
};

/** The table for people. A time is a median, ± half the range of its runs if there were several. */
export const COLUMNS: readonly { heading: string; isNumber?: boolean; of(row: Row): string }[] = [
  { heading: "family", of: ({ family, line }) => (line ? `${family}:${line}` : family) },
  { heading: "chores", isNumber: true, of: (row) => count(row.chores) },
  { heading: "seed", isNumber: true, of: (row) => String(row.seed ?? "") },
  { heading: "reduction", of: reductionOf },
  { heading: "solver", of: solverOf },
  { heading: "result", of: (row) => (row.confirmed === false ? `${row.status}, unconfirmed` : row.status) },
  { heading: "variables", isNumber: true, of: (row) => count(row.variables) },
  { heading: "clauses", isNumber: true, of: (row) => count(row.clauses) },
  { heading: "conflicts", isNumber: true, of: (row) => count(row.conflicts) },
  { heading: "reduce ms", isNumber: true, of: (row) => spread(row.encode, row) },
  { heading: "solve ms", isNumber: true, of: (row) => spread(row.solve, row) },
  { heading: "decode ms", isNumber: true, of: (row) => spread(row.decode, row) },
  { heading: "peak MB", isNumber: true, of: (row) => count(row.peakBytes && Math.round(row.peakBytes / 1e6)) },
];
