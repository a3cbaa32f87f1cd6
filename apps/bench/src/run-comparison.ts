import { readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { type Comparison, compare } from "./compare.js";
import type { Flags } from "./flags.js";
import { loadReduction, loadSolver, loadSums } from "./plugins.js";
import { changesSince, readBaseline } from "./report/baseline.js";
import { faults } from "./report/findings.js";
import { htmlReport } from "./report/html.js";
import { leaguesOf } from "./report/ranking.js";
import { csvTable, terminalReport } from "./report/text.js";
import { formulaOf, instanceOf, isFormula } from "./workloads.js";

export async function runComparison(flags: Flags, machine: string, progress: (text: string) => void) {
  // A wrong name or file should stop the run now, and not after a minute.
  for (const solver of flags.solvers ?? []) await loadSolver(solver);
  for (const reduction of flags.reductions ?? []) await loadReduction(reduction);
  for (const sums of flags.sums ?? []) await loadSums(sums);
  for (const workload of flags.files.map((file) => ({ family: file, file }))) {
    await (isFormula(workload) ? formulaOf : instanceOf)(workload);
  }
  const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline);
  requireApart(flags.files.concat(flags.baseline ?? []), flags.out);

  const write = (name: string, text: string) => {
    writeFileSync(join(flags.out, `.${name}`), text);
    renameSync(join(flags.out, `.${name}`), join(flags.out, name));
  };
  const save = (comparison: Comparison, complete = false) => {
    write(
      "results.json",
      JSON.stringify({ version: 1, machine, settings: flags, complete, ...comparison }, undefined, 2),
    );
    write("results.csv", csvTable(comparison.rows));
  };
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  const comparison = await compare(flags, flags.out, { signal, progress, save });
  save(comparison, !signal.aborted);

  const { rows } = comparison;
  const sentences = [
    signal.aborted ? "The run was interrupted. These are the cells that it finished." : [],
    baseline ? changesSince(baseline, rows) : [],
    faults(comparison, flags.timeLimit),
  ].flat();
  const report = {
    rows,
    leagues: leaguesOf(comparison, flags.timeLimit),
    sentences,
    machine,
    timeLimit: flags.timeLimit,
  };
  write("report.html", htmlReport(report));
  console.log(terminalReport(report));
  console.log(`${machine}. Wrote report.html, results.json and results.csv to ${printable(flags.out)}.`);
  if (comparison.disagreements.length > 0) return "disagree";
  return signal.aborted ? "interrupted" : rows.some(({ status }) => status === "crashed") ? "crash" : "agree";
}

/** A saved disagreement or an earlier result is a likely input, and this run would write over it. */
function requireApart(files: readonly string[], folder: string): void {
  const identity = (path: string) => {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const reports = readdirSync(folder).filter((name) => /^(results|report|disagreement-\d+)\./.test(name));
  const file = files.find((each) => reports.some((name) => identity(join(folder, name)) === identity(each)));
  if (file) throw new InputError("this run could write a report over it. Choose another --out.", { file });
}
