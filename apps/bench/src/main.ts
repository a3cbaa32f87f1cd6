import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { CommanderError } from "commander";
import { compare } from "./compare.js";
import { type Flags, parseFlags } from "./flags.js";
import { loadReduction, loadSolver } from "./plugins.js";
import { findings } from "./report/columns.js";
import { htmlReport } from "./report/html.js";
import { csvTable, terminalTable } from "./report/text.js";
import { instanceOf } from "./workloads.js";

const EXIT = { agree: 0, disagree: 1, usage: 2, crash: 70 };
const machine = `${cpus().length} × ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
const progress = (text: string) => console.error(printable(text));

/** A saved disagreement is a likely input, and the next run would write over it. */
function requireApart(files: readonly string[], folder: string): void {
  const identity = (path: string) => {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const reports = readdirSync(folder).filter((name) => /^(results|report|disagreement-\d+)\./.test(name));
  const file = files.find((each) => reports.some((name) => identity(join(folder, name)) === identity(each)));
  if (file) throw new InputError("this run could write a report over it. Choose another --out.", { file });
}

async function runComparison(flags: Flags): Promise<number> {
  // A wrong name or file should stop the run now, and not after a minute.
  for (const solver of flags.solvers ?? []) await loadSolver(solver);
  for (const reduction of flags.reductions ?? []) await loadReduction(reduction);
  for (const file of flags.files) await instanceOf({ family: file, file });
  requireApart(flags.files, flags.out);

  const comparison = await compare(flags, flags.out, progress);
  const sentences = findings(comparison, flags.timeLimit);
  writeFileSync(
    join(flags.out, "results.json"),
    JSON.stringify({ version: 1, machine, settings: flags, ...comparison }, undefined, 2),
  );
  writeFileSync(join(flags.out, "results.csv"), csvTable(comparison.rows));
  writeFileSync(join(flags.out, "report.html"), htmlReport(comparison.rows, sentences, machine));
  console.log(`${terminalTable(comparison.rows)}\n\n${sentences.map(printable).join("\n")}`);
  console.log(`${machine}. Wrote report.html, results.json and results.csv to ${printable(flags.out)}.`);
  if (comparison.disagreements.length > 0) return EXIT.disagree;
  return comparison.rows.some(({ status }) => status === "crashed") ? EXIT.crash : EXIT.agree;
}

async function runPeers({
  families = ["planted", "threshold", "contradiction"],
  sizes = [1_000_000],
  seeds,
  repeats,
  large = false,
  out,
}: Flags): Promise<number> {
  if (sizes.length > 1 || seeds.length > 1) throw new InputError("--peers takes one size and one seed.");
  const [{ measurePeers }, { describePeers, peersDisagree }] = [
    await import("./peers/suite.js"),
    await import("./peers/targets.js"),
  ];
  const rows = await measurePeers({ families, chores: sizes[0], seed: seeds[0], repeats, large }, progress);
  writeFileSync(join(out, "peers.json"), JSON.stringify({ version: 1, machine, rows }, undefined, 2));
  console.log(
    `${describePeers(rows, sizes[0])}\n\n${machine}. The verdicts ${peersDisagree(rows) ? "DISAGREE" : "agree"}.`,
  );
  return peersDisagree(rows) ? EXIT.disagree : EXIT.agree;
}

async function runConcurrent(calls: number, repeats: number): Promise<number> {
  const { describeConcurrency, measureConcurrency } = await import("./concurrent.js");
  const measured = await measureConcurrency(calls, repeats);
  console.log(`${describeConcurrency(measured)}\n${machine}.`);
  return measured.agree ? EXIT.agree : EXIT.disagree;
}

async function runCheapest({ sizes = [100_000, 1_000_000], seeds, repeats }: Flags): Promise<number> {
  const { agree, text } = await (await import("./cheapest.js")).compareCheapest(sizes, seeds[0], repeats);
  console.log(`${text}\n${machine}.`);
  return agree ? EXIT.agree : EXIT.disagree;
}

try {
  const flags = parseFlags();
  mkdirSync(flags.out, { recursive: true });
  if (flags.concurrent) process.exitCode = await runConcurrent(flags.concurrent, flags.repeats);
  else if (flags.cheapest) process.exitCode = await runCheapest(flags);
  else process.exitCode = await (flags.peers ? runPeers(flags) : runComparison(flags));
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(error instanceof InputError ? `bench: ${printable(error.message)}` : error);
  process.exitCode =
    error instanceof CommanderError
      ? error.exitCode && EXIT.usage
      : error instanceof InputError
        ? EXIT.usage
        : EXIT.crash;
}
