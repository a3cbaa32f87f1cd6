import { readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { type Comparison, compare } from "./compare.js";
import { type Conformance, checkPlugIns, describeConformance } from "./conformance.js";
import type { Flags } from "./flags.js";
import { loadPlugIn, OUR_VERSION, OURS, versionOf } from "./plug-ins.js";
import { Processes } from "./processes.js";
import { changesSince, readBaseline } from "./report/baseline.js";
import { htmlReport } from "./report/html.js";
import { type Provenance, reportOn } from "./report/report.js";
import { csvTable, markdownReport, terminalReport } from "./report/text.js";
import { formulaOf, instanceOf, isFormula } from "./workloads.js";

export async function runComparison(flags: Flags, machine: string, progress: (text: string) => void) {
  await requireUsable(flags);
  const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline);
  const provenance = await provenanceOf(flags, machine);
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  const processes = new Processes(signal);

  const conformance = await checkPlugIns(processes, flags, flags.conformanceLimit, flags.out);
  const write = (name: string, text: string) => {
    writeFileSync(join(flags.out, `.${name}`), text);
    renameSync(join(flags.out, `.${name}`), join(flags.out, name));
  };
  const save = (comparison: Comparison, complete = false) => {
    const results = { version: 1, ...provenance, settings: flags, complete, conformance, ...comparison };
    write("results.json", JSON.stringify(results, undefined, 2));
    write("results.csv", csvTable(comparison.rows));
  };
  const checked = conformance.flatMap(describeConformance);
  if (conformance.some(({ failure }) => failure)) {
    save({ rows: [], disagreements: conformance.flatMap(asDisagreement) });
    for (const stale of ["report.html", "results.md"]) rmSync(join(flags.out, stale), { force: true });
    console.log(checked.concat("Nothing was ranked.").map(printable).join("\n"));
    return "disagree";
  }
  for (const line of checked) progress(line);

  const comparison = await compare(processes, flags, flags.out, { signal, progress, save }).finally(() =>
    processes.close(),
  );
  save(comparison, !signal.aborted);
  const remarks = [
    signal.aborted ? "The run was interrupted. These are the cells that it finished." : [],
    checked,
    baseline ? changesSince(baseline, comparison.rows) : [],
  ].flat();
  const report = reportOn(comparison, flags.timeLimit, provenance, remarks);
  write("report.html", htmlReport(report));
  write("results.md", markdownReport(report));
  console.log(terminalReport(report));
  console.log(`Wrote report.html, results.md, results.json and results.csv to ${printable(flags.out)}.`);
  if (comparison.disagreements.length > 0) return "disagree";
  return signal.aborted
    ? "interrupted"
    : comparison.rows.some(({ status }) => status === "crashed")
      ? "crash"
      : "agree";
}

/** A wrong name or file should stop the run now, and not after a minute. */
async function requireUsable({ solvers = [], reductions = [], sums = [], files, baseline, out }: Flags): Promise<void> {
  for (const spec of solvers) await loadPlugIn("solver", spec);
  for (const spec of reductions) await loadPlugIn("reduction", spec);
  for (const spec of sums) await loadPlugIn("sums", spec);
  for (const workload of files.map((file) => ({ family: file, file }))) {
    await (isFormula(workload) ? formulaOf : instanceOf)(workload);
  }
  requireApart(files.concat(baseline ?? []), out);
}

async function provenanceOf({ solvers = Array.from(OURS.solver) }: Flags, machine: string): Promise<Provenance> {
  const versions: Record<string, string> = { "efx-orient": OUR_VERSION };
  for (const spec of solvers) versions[spec] = await versionOf(spec);
  return { date: new Date().toISOString(), machine, versions };
}

/** Scripts look for a wrong answer among the disagreements, whichever stage found it. */
function asDisagreement({ part, plugIn, failure }: Conformance): Comparison["disagreements"] {
  if (!failure) return [];
  const names = part === "solver" ? { reduction: "cnf", solver: plugIn } : { reduction: plugIn, solver: "reference" };
  const row = { family: "conformance", chores: 0, ...names, status: "wrong", runs: 0, note: failure.fault } as const;
  return [{ culprits: [row], file: failure.file ?? plugIn }];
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
