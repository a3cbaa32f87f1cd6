import type { Diagnostic } from "@efx-orient/model";
import { type Decimal, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Cells } from "../table/cells.js";
import { keyOf } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import { proposes } from "../table/vocabulary.js";
import { isTotalWord } from "../text/words.js";

/** Leaves out a row that names no agent and calls itself a total. It cannot be a chore. */
export function skipsSumRow(cells: Cells, agentColumns: readonly number[]): boolean {
  const { rows, reading } = cells;
  const label = agentColumns.every((column) => rows.isBlank(column)) && headingsOf(rows).find(isTotalWord);
  if (!label) return false;
  reading.notices.push(warning("sum-row", `Left out the row ${quote(label)} on line ${rows.line}, which is a sum.`));
  cells.position--;
  return true;
}

/**
 * Watches a grid of numbers for rows that add up those above them. A row is left out only when its name says so too,
 * since a chore can equal the sum of others by chance.
 */
export class SumRows {
  /** By column: of all the rows so far and of those since the last sum, each plain and times the rows' counts. */
  private readonly sums: Float64Array[];
  /** By column, how many rows so far have a cost. */
  private readonly answers: Int32Array;
  private rowCount = 0;
  private suspect?: string;

  constructor(
    private readonly cells: Cells,
    private readonly kind: "chore" | "agent",
  ) {
    this.sums = [0, 1, 2, 3].map(() => new Float64Array(cells.head.headings.length));
    this.answers = new Int32Array(cells.head.headings.length);
  }

  /** Whether this row, which has `costs` in `columns`, is to be left out. */
  skips(name: string, columns: readonly number[], costs: readonly Decimal[], count = 1): boolean {
    const { rows, reading } = this.cells;
    const isKept = reading.keep?.includes(name);
    const isNamedSo = !isKept && (name === "" || isTotalWord(name));
    // A row that calls itself a total may be out of date in some columns.
    const agrees = (sums: Float64Array) => {
      const misses = columns.filter((column, at) => Math.abs(sums[column] - Number(costs[at])) > 1e-9 * sums[column]);
      return (
        misses.length === 0 || (isNamedSo && name !== "" && this.rowCount > 1 && 2 * misses.length <= columns.length)
      );
    };
    const isSum = this.rowCount > (name === "" ? 1 : 0) && columns.length > 0 && this.sums.some(agrees);
    if (isSum && isNamedSo) {
      const row = name === "" ? "the row" : `the row ${quote(name)}`;
      const remedy = name !== "" && offer("If it is not, use", { keep: [name] });
      const message = `Left out ${row} on line ${rows.line}, which is the sum of the rows above it.`;
      reading.notices.push(warning("sum-row", message, [remedy]));
      for (const sums of this.sums.slice(2)) sums.fill(0);
      this.suspect = undefined;
      return true;
    }
    if (isNamedSo && name !== "")
      reading.notices.push(this.doubt(name, "since it is not the sum of the rows above it"));
    if (!isKept && proposes(keyOf(name), "statistic")) {
      reading.notices.push(this.doubt(name, "although its name suggests a statistic"));
    }
    // Ticks and words add up only by chance.
    const mayBeSum = !isKept && !reading.values && this.rowCount > 1 && columns.length > 1 && costs.some(Number);
    this.suspect = isSum && mayBeSum ? name : undefined;
    for (const column of columns) this.answers[column]++;
    this.rowCount++;
    this.sums.forEach((sums, kind) => {
      for (let at = 0; at < columns.length; at++) sums[columns[at]] += Number(costs[at]) * (kind % 2 === 0 ? 1 : count);
    });
    return false;
  }

  /** Whether this row is a poll's count of those who can, and so is left out. Where all can do all, it is not. */
  skipsTally(name: string, columns: readonly number[]): boolean {
    const { rows, reading } = this.cells;
    const isTally =
      reading.values !== undefined &&
      columns.every((column) => rows.text(column) === String(this.answers[column])) &&
      columns.some((column) => this.answers[column] < this.rowCount);
    if (isTally) {
      reading.notices.push(
        warning(
          "tally-row",
          `Left out the row ${quote(name)} on line ${rows.line}, which counts those who can. If it says how often each chore comes up, move it above the people.`,
        ),
      );
    }
    return isTally;
  }

  /** Call after the last row. */
  finish(): void {
    if (this.suspect !== undefined)
      this.cells.reading.notices.push(this.doubt(this.suspect, "although it equals the sum of the rows above it"));
  }

  private doubt(name: string, cause: string): Diagnostic {
    return warning(
      "doubtful-row",
      `The row ${quote(name)} was read as ${this.kind === "chore" ? "a chore" : WORDS.anAgent}, ${cause}. Remove it if it is not one.`,
    );
  }
}
