import { cpus, totalmem } from "node:os";
import { printable } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { CommanderError } from "commander";
import { PlugInCrash } from "./options/entrants.js";
import { type Flags, parseFlags } from "./options/flags.js";
import { OutputFolder } from "./report/output-folder.js";
import { runComparison } from "./suites/comparison/run-comparison.js";

const EXIT = { agree: 0, disagree: 1, usage: 2, crash: 70, interrupted: 130 };
const machine = `${cpus().length} × ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
const progress = (text: string) => console.error(printable(text));

async function runPeers(
  { families = ["planted", "threshold", "contradiction"], sizes = [1_000_000], seeds, repeats, large = false }: Flags,
  folder: OutputFolder,
): Promise<number> {
  if (sizes.length > 1 || seeds.length > 1) throw new InputError("--peers takes one size and one seed.");
  const [{ measurePeers }, { describePeers, peersDisagree }] = [
    await import("./suites/peers/suite.js"),
    await import("./suites/peers/targets.js"),
  ];
  const rows = await measurePeers({ families, chores: sizes[0], seed: seeds[0], repeats, large }, progress);
  folder.write("peers.json", JSON.stringify({ version: 1, machine, rows }, undefined, 2));
  console.log(
    `${describePeers(rows, sizes[0])}\n\n${machine}. The verdicts ${peersDisagree(rows) ? "DISAGREE" : "agree"}.`,
  );
  return peersDisagree(rows) ? EXIT.disagree : EXIT.agree;
}

async function runConcurrent({ concurrent: calls = 200, repeats }: Flags): Promise<number> {
  const { describeConcurrency, measureConcurrency } = await import("./suites/concurrent.js");
  const measured = await measureConcurrency(calls, repeats);
  console.log(`${describeConcurrency(measured)}\n${machine}.`);
  return measured.agree ? EXIT.agree : EXIT.disagree;
}

async function runCheapest({ sizes = [100_000, 1_000_000], seeds, repeats }: Flags): Promise<number> {
  const { agree, text } = await (await import("./suites/cheapest.js")).compareCheapest(sizes, seeds[0], repeats);
  console.log(`${text}\n${machine}.`);
  return agree ? EXIT.agree : EXIT.disagree;
}

async function runBatch({ sizes = [100_000], seeds, repeats }: Flags): Promise<number> {
  const { agree, text } = (await import("./suites/batch.js")).compareBatches(sizes, seeds[0], repeats);
  console.log(`${text}\n${machine}.`);
  return agree ? EXIT.agree : EXIT.disagree;
}

async function runRepair({ sizes = [10_000, 100_000], seeds }: Flags): Promise<number> {
  const { agree, text } = await (await import("./suites/repair.js")).compareRepairs(sizes, seeds[0], progress);
  console.log(`${text}\n${machine}.`);
  return agree ? EXIT.agree : EXIT.disagree;
}

/** `starts` is the most time for the whole process, in starts of Node. */
const TEAM_SIZES = [
  { agents: 4, chores: 24, starts: 6 },
  { agents: 9, chores: 28 },
  { agents: 12, chores: 90, starts: 15 },
  { agents: 30, chores: 300 },
  { agents: 100, chores: 1000, starts: 100 },
];

async function runTeams(flags: Flags): Promise<number> {
  const sizes =
    flags.sizes?.map(
      (chores) => TEAM_SIZES.find((size) => size.chores === chores) ?? { chores, agents: Math.ceil(chores / 10) + 1 },
    ) ?? TEAM_SIZES;
  const speed = await (await import("./suites/teams/speed.js")).measureSpeed(sizes, flags);
  const { agree, text } = await (await import("./suites/teams/quality.js")).measureQuality(
    sizes,
    flags.seeds,
    progress,
  );
  const smaller = sizes.filter(({ chores }) => chores <= 100);
  const weeks = await (await import("./suites/teams/weeks.js")).measureWeeks(smaller, flags.seeds, flags.repeats);
  const families = flags.sizes ? "" : `\n\n${await (await import("./suites/teams/families.js")).measureFamilies()}`;
  console.log(
    `${text}\n\n${speed}\n\n${weeks}${families}\n\n${machine}. The peers' plans ${agree ? "pass" : "DO NOT PASS"} our checker.`,
  );
  return agree ? EXIT.agree : EXIT.disagree;
}

async function runDensity(flags: Flags, folder: OutputFolder): Promise<number> {
  const { agree, text } = await (await import("./suites/density.js")).measureDensity(flags, folder, progress);
  console.log(text);
  return agree ? EXIT.agree : EXIT.disagree;
}

const compareContenders = async (flags: Flags, folder: OutputFolder) =>
  EXIT[await runComparison(flags, folder, machine, progress)];

const SUITES: Record<Flags["suite"], (flags: Flags, folder: OutputFolder) => Promise<number>> = {
  "at-most-one": compareContenders,
  paper: compareContenders,
  owners: compareContenders,
  hubs: compareContenders,
  goods: compareContenders,
  density: runDensity,
  peers: runPeers,
  teams: runTeams,
  cheapest: runCheapest,
  repair: runRepair,
  batch: runBatch,
  concurrent: runConcurrent,
};

/** The suites that compare no contenders have their own solvers and instances. */
function warnOfUnusedNames({ suite, solvers, reductions, sums, files, families, baseline }: Flags): void {
  if (SUITES[suite] === compareContenders) return;
  const unused = [solvers, reductions, sums, files, suite === "peers" ? [] : families, baseline].flatMap(
    (each) => each ?? [],
  );
  if (unused.length > 0)
    progress(
      `efx-bench: warning: the suite ${suite} has its own contenders and instances, and does not use ${unused.join(", ")}.`,
    );
}

// A reader such as `head` may leave before all is written. The files are still wanted.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const flags = parseFlags();
  warnOfUnusedNames(flags);
  process.exitCode = await SUITES[flags.suite](flags, new OutputFolder(flags.out));
} catch (error) {
  process.exitCode = report(error);
}

/** Prints an error, unless Commander has, and returns its exit status. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode && EXIT.usage;
  const isExplained = error instanceof InputError || error instanceof PlugInCrash;
  console.error(isExplained ? `efx-bench: ${printable(error.message)}` : error);
  return error instanceof InputError ? EXIT.usage : EXIT.crash;
}
