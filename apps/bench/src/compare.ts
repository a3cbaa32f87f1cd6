import { createWriteStream, writeFileSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { type Fairness, findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { type Cell, type Contender, isVerdict } from "./cell.js";
import { judge, type Subject } from "./confirm.js";
import { measure, type Row } from "./measure.js";
import type { Processes } from "./processes.js";
import { contendersOf, type Selection, workloadsOf } from "./selection.js";
import { formulaOf, instanceOf, isFormula, labelOf, type Workload } from "./workloads.js";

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
  /** Called after each instance. */
  save(comparison: Comparison): void;
}

const SHRINK_SECONDS = 20;

/** Measures every cell, one at a time, and compares the verdicts on each instance. An abort keeps the finished cells. */
export async function compare(
  processes: Processes,
  selection: Selection,
  fileFor: (extension: string) => string,
  { signal, progress, save }: Observer,
): Promise<Comparison> {
  const { fairness, timeLimit } = selection;
  const workloads = workloadsOf(selection);
  const comparison = { rows: [] as Row[], disagreements: [] as Disagreement[] };
  for (const [index, workload] of workloads.entries()) {
    const subject = await subjectOf(workload, fairness);
    const about = sizeOf(subject);
    const cells = contendersOf(selection, subject.kind).map((contender): Cell => ({ workload, contender, fairness }));
    if (cells.length === 0) continue;
    progress(
      `[${index + 1}/${workloads.length}] ${labelOf(workload)}, ${about.chores} ${subject.kind === "formulas" ? "clauses" : "chores"}: ${cells.length} cells`,
    );
    const measured: Row[] = [];
    for (const cell of cells) {
      const row = await measure(processes, cell, about, selection);
      if (signal.aborted) break;
      measured.push(row);
    }

    const ask = (contender: Contender) =>
      measure(processes, { workload, contender, fairness }, about, { warmUp: 0, repeats: 1, timeLimit });
    const { exists, isConfirmed } = await judge(subject, measured, ask);
    const rows = measured.map((row) =>
      isVerdict(row.status) ? { ...row, confirmed: row.status === "found" || (!exists && isConfirmed(row)) } : row,
    );
    comparison.rows = comparison.rows.concat(rows);
    const culprits = rows.filter(({ status }) => status === "wrong" || (exists && status === "none"));
    if (culprits.length > 0) {
      const file = subject.kind === "formulas" ? String(workload.file) : fileFor("json");
      if (subject.kind !== "formulas")
        await saveShrunk(processes, cells[rows.indexOf(culprits[0])], subject.instance, timeLimit, file);
      comparison.disagreements.push({ culprits, file });
    }
    save(comparison);
    if (signal.aborted) break;
  }
  return comparison;
}

async function subjectOf(workload: Workload, fairness: Fairness): Promise<Subject> {
  if (isFormula(workload)) return { kind: "formulas", formula: formulaOf(workload) };
  const instance = await instanceOf(workload);
  const kind = findHubs(instance).length > 0 ? "hubs" : hypergraphOf(instance).pairs ? "two owners" : "more owners";
  return { kind, instance, fairness };
}

function sizeOf(subject: Subject): Pick<Row, "kind" | "chores" | "agents"> {
  if (subject.kind === "formulas") return { kind: subject.kind, chores: subject.formula.clauseCount };
  return { kind: subject.kind, chores: subject.instance.choreCount, agents: subject.instance.agentCount };
}

async function saveShrunk(
  processes: Processes,
  cell: Cell,
  instance: Instance,
  timeLimit: number,
  file: string,
): Promise<void> {
  const limits = { silence: timeLimit + SHRINK_SECONDS, inAll: SHRINK_SECONDS };
  const shrunk = (await processes.run({ task: "shrink", cell }, limits)).messages.at(-1)?.shrunk;
  if (shrunk) writeFileSync(file, shrunk);
  else await pipeline(writeInstance(instance, "json").chunks, createWriteStream(file));
}

export function tally({ rows, disagreements }: Comparison) {
  const wrong = disagreements.reduce((count, { culprits }) => count + culprits.length, 0);
  const undecided = rows.filter(({ status }) => !isVerdict(status) && status !== "wrong").length;
  const agree = rows.filter(({ confirmed }) => confirmed).length;
  return { agree, wrong, undecided, unconfirmed: rows.length - agree - wrong - undecided };
}
