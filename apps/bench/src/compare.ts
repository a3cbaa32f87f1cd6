import { createWriteStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { orient } from "efx-orient";
import type { Cell, Kind } from "./cell.js";
import { isolate } from "./isolate.js";
import { isVerdict, measure, type Row } from "./measure.js";
import { contendersOf, type Selection, workloadsOf } from "./plan.js";
import { formulaOf, instanceOf, isFormula, labelOf } from "./workloads.js";

export interface Disagreement {
  /** The cells that failed a check, or said "none" against a checked orientation. */
  readonly culprits: readonly Row[];
  /** The smallest instance found on which the first of them still fails. */
  readonly file: string;
}

export interface Comparison {
  readonly rows: readonly Row[];
  readonly disagreements: readonly Disagreement[];
}

export interface Observer {
  readonly signal: AbortSignal;
  progress(text: string): void;
  /** Called after each cell. */
  save(comparison: Comparison): void;
}

const SHRINK_SECONDS = 20;

/** Measures every cell, one at a time, and compares the verdicts on each instance. An abort keeps the finished cells. */
export async function compare(
  selection: Selection,
  folder: string,
  { signal, progress, save }: Observer,
): Promise<Comparison> {
  const { fairness, timeLimit } = selection;
  const workloads = workloadsOf(selection);
  const comparison = { rows: [] as Row[], disagreements: [] as Disagreement[] };
  for (const [index, workload] of workloads.entries()) {
    const instance = isFormula(workload) ? undefined : await instanceOf(workload);
    const [kind, chores] = [kindOf(instance), instance?.choreCount ?? formulaOf(workload).clauseCount];
    const cells = contendersOf(selection, kind).map((contender): Cell => ({ workload, contender, fairness }));
    progress(
      `[${index + 1}/${workloads.length}] ${labelOf(workload)}, ${chores} ${instance ? "chores" : "clauses"}: ${cells.length} cells`,
    );
    const measured: Row[] = [];
    for (const cell of cells) {
      const row = await measure(cell, { kind, chores }, selection, signal);
      if (signal.aborted) break;
      measured.push(row);
      comparison.rows.push(row);
      save(comparison);
    }

    // Every "found" has passed the checker, so it outweighs any "none". `orient` exposes a "none" that all cells share.
    const limits = { explain: false, improve: false, timeoutSeconds: timeLimit };
    const isDoubted = kind !== "hubs" || (selection.sums && measured.some(({ status }) => status === "none"));
    const exists =
      measured.some(({ status }) => status === "found") ||
      (instance && isDoubted && (await orient(instance, { fairness, ...limits })).status === "found");
    const culprits = measured.filter(({ status }) => status === "wrong" || (exists && status === "none"));
    if (culprits.length > 0) {
      const file = instance
        ? join(folder, `disagreement-${comparison.disagreements.length + 1}.json`)
        : String(workload.file);
      if (instance) await saveShrunk(cells[measured.indexOf(culprits[0])], instance, timeLimit, file, signal);
      comparison.disagreements.push({ culprits, file });
    }
    if (signal.aborted) break;
  }
  return comparison;
}

function kindOf(instance?: Instance): Kind {
  if (!instance) return "formulas";
  return findHubs(instance).length > 0 ? "hubs" : hypergraphOf(instance).pairs ? "two owners" : "more owners";
}

async function saveShrunk(
  cell: Cell,
  instance: Instance,
  timeLimit: number,
  file: string,
  signal: AbortSignal,
): Promise<void> {
  const { messages } = await isolate({ cell }, timeLimit + SHRINK_SECONDS, signal, SHRINK_SECONDS);
  const shrunk = messages.at(-1)?.shrunk;
  if (shrunk) writeFileSync(file, shrunk);
  else await pipeline(writeInstance(instance, "json").chunks, createWriteStream(file));
}

export function tally({ rows, disagreements }: Comparison) {
  const wrong = disagreements.reduce((count, { culprits }) => count + culprits.length, 0);
  const undecided = rows.filter(({ status }) => !isVerdict(status) && status !== "wrong").length;
  return { agree: rows.length - wrong - undecided, wrong, undecided };
}
