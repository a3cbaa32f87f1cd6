import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { grouped } from "@efx-orient/model/internal";
import { namesOf, specOf } from "../../cells/cell.js";
import type { Row } from "../../cells/measure.js";
import { OUR_VERSION } from "../../cells/plug-ins.js";
import { Processes } from "../../cells/processes.js";
import { formulaOf, isFormula, readFile, type Workload } from "../../cells/workloads.js";
import { type Entrant, entrantsOf } from "../../options/entrants.js";
import type { Flags } from "../../options/flags.js";
import { workloadsOf } from "../../options/selection.js";
import { changesSince, readBaseline } from "../../report/baseline.js";
import { FILES, saveData, saveReport } from "../../report/files.js";
import type { OutputFolder } from "../../report/output-folder.js";
import { reportOn } from "../../report/report.js";
import type { Results } from "../../report/results.js";
import { terminalReport } from "../../report/text.js";
import { type Comparison, compare } from "./compare.js";
import { type Conformance, checkingOf, checkPlugIns } from "./conformance.js";

const MANY_INSTANCES = 300;
const MOST_WARNINGS = 20;

export async function runComparison(
  flags: Flags,
  folder: OutputFolder,
  machine: string,
  progress: (text: string) => void,
) {
  const workloads = await workloadsOf(flags);
  const warnings = await readFiles(workloads);
  for (const warning of warnings) progress(`efx-bench: warning: ${warning}`);
  if (workloads.length > MANY_INSTANCES)
    progress(
      `efx-bench: note: each of the ${grouped(workloads.length)} instances takes about a tenth of a second for each contender. For a sample, use shuf -n.`,
    );
  folder.requireApart(flags.files.concat(flags.baseline ?? []));
  const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline);
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  const processes = new Processes(controller.signal);
  const entrants = await entrantsOf(processes, flags);
  for (const notice of folder.noticeOfReplacing("results.json")) progress(notice);

  let savedInputs = 0;
  const fileFor = (extension: string) => join(folder.path, `disagreement-${++savedInputs}.${extension}`);
  const conformance = await checkPlugIns(processes, flags, fileFor, progress);
  const faulty = conformance.filter(({ failure }) => failure);
  for (const { plugIn } of faulty) progress(`${plugIn} is faulty, and is left out.`);

  const about = { date: new Date().toISOString(), machine, versions: versionsOf(entrants), entrants, settings: flags };
  const resultsOf = (comparison: Comparison, complete = false): Results => ({
    ...about,
    complete,
    warnings,
    conformance,
    ...comparison,
  });
  const label = (row: Row) => labelled(row, entrants, conformance);
  const save = (comparison: Comparison) => saveData(folder, resultsOf(comparison));
  const comparison = await compare(
    processes,
    workloads,
    { ...flags, faulty },
    { progress, label, fileFor, save },
  ).finally(() => processes.close());

  const results = resultsOf(comparison, !processes.isInterrupted);
  const report = reportOn(results, baseline ? changesSince(baseline, comparison.rows) : []);
  saveData(folder, results);
  saveReport(folder, report);
  console.log(terminalReport(report, flags.all));
  console.log(`Wrote ${FILES} to ${printable(folder.path)}.`);
  if (faulty.length + comparison.disagreements.length > 0) return "disagree";
  if (processes.isInterrupted) return "interrupted";
  return comparison.rows.some(({ status }) => status === "crashed") ? "crash" : "agree";
}

/** A wrong file should stop the run now, and not after a minute. Returns what the reader says of them. */
async function readFiles(workloads: readonly Workload[]): Promise<string[]> {
  const warnings = new Set<string>();
  for (const workload of workloads.filter(({ file }) => file !== undefined)) {
    if (await isFormula(workload)) await formulaOf(workload);
    else for (const notice of (await readFile(workload)).notices) warnings.add(`${workload.file}: ${notice}`);
  }
  const more = warnings.size > MOST_WARNINGS ? `… and ${grouped(warnings.size - MOST_WARNINGS)} more.` : [];
  return Array.from(warnings).slice(0, MOST_WARNINGS).concat(more);
}

function versionsOf(entrants: readonly Entrant[]): Record<string, string> {
  const solvers = entrants.filter(({ part }) => part === "solver");
  return {
    "efx-orient": OUR_VERSION,
    ...Object.fromEntries(solvers.map(({ spec, version = "unknown" }) => [spec, version])),
  };
}

function labelled(row: Row, entrants: readonly Entrant[], conformance: readonly Conformance[]): Row {
  const own = entrants.filter(({ part, spec }) => specOf(row.contender, part) === spec);
  const [solver, reduction] = [own.find(({ part }) => part === "solver"), own.find(({ part }) => part !== "solver")];
  const checkings = [reduction, solver].flatMap((entrant) => (entrant ? checkingOf(conformance, entrant) : []));
  return {
    ...row,
    reductionName: reduction?.name ?? namesOf(row.contender).reduction,
    solverName: solver?.name ?? namesOf(row.contender).solver,
    conformance: checkings.find((checking) => checking !== "fully checked") ?? "fully checked",
  };
}
