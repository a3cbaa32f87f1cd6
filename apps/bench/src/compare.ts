import { createWriteStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { orient } from "efx-orient";
import type { Cell } from "./cell.js";
import { isolate } from "./isolate.js";
import { isVerdict, measure, type Row } from "./measure.js";
import { contendersOf, type Selection, workloadsOf } from "./plan.js";
import { instanceOf } from "./workloads.js";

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

const SHRINK_SECONDS = 20;

/** Measures every cell, one at a time, and compares the verdicts on each instance. */
export async function compare(
  selection: Selection,
  folder: string,
  progress: (text: string) => void,
): Promise<Comparison> {
  const { fairness, timeLimit } = selection;
  const workloads = workloadsOf(selection);
  const rows: Row[] = [];
  const disagreements: Disagreement[] = [];
  for (const [index, workload] of workloads.entries()) {
    const instance = await instanceOf(workload);
    const hasHubs = findHubs(instance).length > 0;
    const cells = contendersOf(selection, hasHubs, hypergraphOf(instance).pairs !== undefined).map(
      (contender): Cell => ({ workload, contender, fairness }),
    );
    progress(
      `[${index + 1}/${workloads.length}] ${workload.family}, ${instance.choreCount} chores: ${cells.length} cells`,
    );
    const measured: Row[] = [];
    for (const cell of cells) measured.push(await measure(cell, instance.choreCount, selection));
    for (const row of measured) rows.push(row);

    // Every "found" has passed the checker, so it outweighs any "none". Propagation exposes a "none" that all cells share.
    const exists =
      measured.some(({ status }) => status === "found") ||
      (!hasHubs && (await orient(instance, { fairness, explain: false })).status === "found");
    const culprits = measured.filter(({ status }) => status === "wrong" || (exists && status === "none"));
    if (culprits.length === 0) continue;
    const file = join(folder, `disagreement-${disagreements.length + 1}.json`);
    await saveShrunk(cells[measured.indexOf(culprits[0])], instance, timeLimit, file);
    disagreements.push({ culprits, file });
  }
  return { rows, disagreements };
}

async function saveShrunk(cell: Cell, instance: Instance, timeLimit: number, file: string): Promise<void> {
  const shrunk = (await isolate({ cell }, timeLimit + SHRINK_SECONDS, SHRINK_SECONDS)).messages.at(-1)?.shrunk;
  if (shrunk) writeFileSync(file, shrunk);
  else await pipeline(writeInstance(instance, "json").chunks, createWriteStream(file));
}

export function tally({ rows, disagreements }: Comparison) {
  const wrong = disagreements.reduce((count, { culprits }) => count + culprits.length, 0);
  const undecided = rows.filter(({ status }) => !isVerdict(status) && status !== "wrong").length;
  return { agree: rows.length - wrong - undecided, wrong, undecided };
}
