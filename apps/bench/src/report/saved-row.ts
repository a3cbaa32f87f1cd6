import { namesOf } from "../cells/cell.js";
import type { Row } from "../cells/measure.js";

/** A row as `results.json` and `results.csv` have it. */
export type SavedRow = Omit<Row, "workload" | "contender"> & ReturnType<typeof namesOf>;

export function savedRow({ workload: _, contender, ...rest }: Row): SavedRow {
  return { ...rest, ...namesOf(contender) };
}
