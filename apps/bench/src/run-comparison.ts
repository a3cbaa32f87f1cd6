import { readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { type Comparison, compare } from "./compare.js";
import { type Conformance, checkingOf, checkPlugIns, describeConformance } from "./conformance.js";
import type { Flags } from "./flags.js";
import { OUR_VERSION, OURS, PlugInCrash, partsOf } from "./plug-ins.js";
import { Processes } from "./processes.js";
import { changesSince, readBaseline } from "./report/baseline.js";
import { htmlReport } from "./report/html.js";
import { type Provenance, reportOn } from "./report/report.js";
import { csvTable, markdownReport, terminalReport } from "./report/text.js";
import { formulaOf, instanceOf, isFormula } from "./workloads.js";

export async function runComparison(flags: Flags, machine: string, progress: (text: string) => void) {
  await requireUsable(flags);
  const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline);
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  const processes = new Processes(signal);

  const provenance = await provenanceOf(processes, flags, machine);
  let saved = 0;
  const fileFor = (extension: string) => join(flags.out, `disagreement-${++saved}.${extension}`);
  const conformance = await checkPlugIns(processes, flags, fileFor, progress);
  const faulty = conformance.filter(({ failure }) => failure);
  const write = (name: string, text: string) => {
    writeFileSync(join(flags.out, `.${name}`), text);
    renameSync(join(flags.out, `.${name}`), join(flags.out, name));
  };
  const save = (comparison: Comparison, complete = false) => {
    const disagreements = faulty.flatMap(asDisagreement).concat(comparison.disagreements);
    const results = { version: 1, ...provenance, settings: flags, complete, conformance, ...comparison, disagreements };
    write("results.json", JSON.stringify(results, undefined, 2));
    write("results.csv", csvTable(comparison.rows, standingOf));
  };
  const standingOf = checkingOf(flags, conformance);
  const checked = conformance.flatMap(describeConformance);
  for (const { plugIn } of faulty) progress(`${plugIn} is faulty, and is left out.`);

  const comparison = await compare(processes, { ...flags, faulty }, fileFor, { signal, progress, save }).finally(() =>
    processes.close(),
  );
  save(comparison, !signal.aborted);
  const remarks = [
    signal.aborted ? "The run was interrupted. These are the cells that it finished." : [],
    checked,
    baseline ? changesSince(baseline, comparison.rows) : [],
  ].flat();
  const report = reportOn(comparison, flags.timeLimit, provenance, remarks, conformance, standingOf);
  write("report.html", htmlReport(report));
  write("results.md", markdownReport(report));
  console.log(terminalReport(report));
  console.log(`Wrote report.html, results.md, results.json and results.csv to ${printable(flags.out)}.`);
  if (faulty.length + comparison.disagreements.length > 0) return "disagree";
  return signal.aborted
    ? "interrupted"
    : comparison.rows.some(({ status }) => status === "crashed")
      ? "crash"
      : "agree";
}

/** A wrong name or file should stop the run now, and not after a minute. */
async function requireUsable({ files, baseline, out }: Flags): Promise<void> {
  for (const workload of files.map((file) => ({ family: file, file }))) {
    await (isFormula(workload) ? formulaOf : instanceOf)(workload);
  }
  requireApart(files.concat(baseline ?? []), out);
}

const LOADING_SECONDS = 60;

/** A user's module is never loaded in this process, whose exit status it could choose. */
async function provenanceOf(processes: Processes, flags: Flags, machine: string): Promise<Provenance> {
  const versions: Record<string, string> = { "efx-orient": OUR_VERSION };
  try {
    for (const { part, spec } of partsOf({ ...flags, solvers: flags.solvers ?? OURS.solver })) {
      const job = { task: "describe", part, spec } as const;
      const { messages, failure } = await processes.run(job, { silence: LOADING_SECONDS }, "describing");
      const { version, problem } = messages.at(-1)?.description ?? {};
      if (problem) throw new InputError(problem);
      if (failure && !processes.isInterrupted)
        throw new PlugInCrash(`the plug-in ${spec} did not finish loading: ${failure.note ?? failure.status}.`);
      if (version) versions[spec] = version;
    }
  } finally {
    processes.close();
  }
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
