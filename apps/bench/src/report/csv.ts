import { csvCell } from "@efx-orient/formats/internal";
import { PHASES } from "../cells/cell.js";
import type { SavedRow } from "./saved-row.js";

type Column = readonly [heading: string, of: (row: SavedRow) => unknown];

const fields = (...keys: (keyof SavedRow)[]) => keys.map((key): Column => [key, (row) => row[key]]);
const timesOf = (phase: (typeof PHASES)[number] | "total") =>
  (["median", "min", "max"] as const).map(
    (statistic): Column => [`${phase}_${statistic}_ms`, (row) => row[phase]?.[statistic].toFixed(4)],
  );

/** Scripts read these by position, so a new one goes at the end. */
const COLUMNS: readonly Column[] = [
  ...fields(
    "family",
    "chores",
    "seed",
    "reduction",
    "solver",
    "status",
    "variables",
    "clauses",
    "runs",
    "peakBytes",
    "note",
  ),
  ...PHASES.flatMap(timesOf),
  ...fields("agents", "confirmed"),
  ["cpu_median_ms", (row) => row.cpu?.total?.median.toFixed(4)],
  ...timesOf("total"),
  ["clock", () => "wall"],
  ["reduction_name", (row) => row.reductionName],
  ["solver_name", (row) => row.solverName],
  ...fields("conformance", "conflicts", "line"),
];

export function csvTable(rows: readonly SavedRow[]): string {
  const lines = rows.map((row) => COLUMNS.map(([, of]) => csvCell(String(of(row) ?? ""))));
  return [COLUMNS.map(([heading]) => heading)]
    .concat(lines)
    .map((line) => `${line.join(",")}\n`)
    .join("");
}
