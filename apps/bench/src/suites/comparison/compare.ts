import { createWriteStream, writeFileSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { counted } from "@efx-orient/model/internal";
import { type Cell, type Contender, isVerdict } from "../../cells/cell.js";
import { judge, type Subject } from "../../cells/confirm.js";
import { type Entry, measureInTurns, type Row } from "../../cells/measure.js";
import type { Processes } from "../../cells/processes.js";
import { groupsOf } from "../../cells/statistics.js";
import { formulaOf, instanceOf, isFormula, labelOf, type Workload } from "../../cells/workloads.js";
import { contendersOf, type Selection } from "../../options/selection.js";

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
  progress(text: string): void;
  /** Adds what the reports say of a row's contender. */
  label(row: Row): Row;
  /** The path for one more input that shows a fault. */
  fileFor(extension: string): string;
  /** Called after each family. */
  save(comparison: Comparison): void;
}

const SHRINK_SECONDS = 20;
/** Every contender holds all the instances that take turns. One with more chores than this runs by itself. */
const MOST_CHORES_IN_COMPANY = 100_000;

const LINES_IN_COMPANY = 50;

function heatOf(workload: Workload): string {
  const { file, line, chores = 0 } = workload;
  if (line !== undefined) return `${file} ${Math.floor((line - 1) / LINES_IN_COMPANY)}`;
  return file || chores > MOST_CHORES_IN_COMPANY ? JSON.stringify(workload) : labelOf(workload);
}

/** Measures every cell, and compares the verdicts on each instance. An interrupt keeps the cells that have run. */
export async function compare(
  processes: Processes,
  all: readonly Workload[],
  selection: Selection,
  observer: Observer,
): Promise<Comparison> {
  const heats = groupsOf(all, heatOf);
  const comparison = { rows: [] as Row[], disagreements: [] as Disagreement[] };
  for (const [index, [, workloads]] of heats.entries()) {
    const subjects = await Promise.all(workloads.map((workload) => subjectOf(workload, selection.fairness)));
    const entries = subjects.map((subject, at) => entriesOf(subject, workloads[at], selection));
    const cells = entries.flat();
    if (cells.length === 0) continue;
    observer.progress(`[${index + 1}/${heats.length}] ${labelOf(workloads[0])}: ${counted(cells.length, "cell")}`);
    const measured = await measureInTurns(processes, cells, selection);
    for (const [at, subject] of subjects.entries()) {
      const own = measured.splice(0, entries[at].length);
      const results = entries[at].flatMap((entry, cell) =>
        own[cell] ? { ...entry, row: observer.label(own[cell]) } : [],
      );
      const { rows, disagreements } = await crossCheck(processes, subject, results, selection.timeLimit, observer);
      comparison.rows = comparison.rows.concat(rows);
      comparison.disagreements = comparison.disagreements.concat(disagreements);
    }
    observer.save(comparison);
    if (processes.isInterrupted) break;
  }
  return comparison;
}

function entriesOf(subject: Subject, workload: Workload, selection: Selection): Entry[] {
  const { fairness } = selection;
  return contendersOf(selection, subject.kind).map((contender) => ({
    cell: { workload, contender, fairness },
    about: sizeOf(subject),
  }));
}

/** Confirms the verdicts on one instance, and saves a small input for a wrong one. */
async function crossCheck(
  processes: Processes,
  subject: Subject,
  results: readonly (Entry & { readonly row: Row })[],
  timeLimit: number,
  { fileFor }: Observer,
): Promise<Comparison> {
  const ask = async (contender: Contender) => {
    const entry = { cell: { ...results[0].cell, contender }, about: results[0].about };
    return (await measureInTurns(processes, [entry], { warmUp: 0, repeats: 1, timeLimit }))[0];
  };
  const measured = results.map(({ row }) => row);
  const { exists, isConfirmed } = await judge(subject, measured, ask);
  const rows = measured.map((row) =>
    isVerdict(row.status) ? { ...row, confirmed: row.status === "found" || (!exists && isConfirmed(row)) } : row,
  );
  const culprits = rows.filter(({ status }) => status === "wrong" || (exists && status === "none"));
  if (culprits.length === 0) return { rows, disagreements: [] };
  const { cell } = results[rows.indexOf(culprits[0])];
  const file = subject.kind === "formulas" ? String(cell.workload.file) : fileFor("json");
  if (subject.kind !== "formulas") await saveShrunk(processes, cell, subject.instance, timeLimit, file);
  return { rows, disagreements: [{ culprits, file }] };
}

async function subjectOf(workload: Workload, fairness: Cell["fairness"]): Promise<Subject> {
  if (await isFormula(workload)) return { kind: "formulas", formula: await formulaOf(workload) };
  const instance = await instanceOf(workload);
  if (workload.goods) return { kind: "goods", instance, fairness };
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
  else await pipeline(writeInstance(instance, "json", cell.workload).chunks, createWriteStream(file));
}

export function tally({ rows, disagreements }: Comparison) {
  const wrong = disagreements.reduce((count, { culprits }) => count + culprits.length, 0);
  const undecided = rows.filter(({ status }) => !isVerdict(status) && status !== "wrong").length;
  const agree = rows.filter(({ confirmed }) => confirmed).length;
  return { agree, wrong, undecided, unconfirmed: rows.length - agree - wrong - undecided };
}
