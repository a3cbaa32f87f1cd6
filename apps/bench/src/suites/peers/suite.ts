import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { direct } from "@efx-orient/reduction";
import { writeDimacs } from "@efx-orient/sat";
import type { Contender } from "../../cells/cell.js";
import { measureInTurns } from "../../cells/measure.js";
import { Processes } from "../../cells/processes.js";
import { summarise } from "../../cells/statistics.js";
import { instanceOf, type Workload } from "../../cells/workloads.js";
import { withOrdinaryNames } from "./names.js";
import { compilePeer, EFX, type Ended, isInstalled, timeProcess } from "./programs.js";

export interface PeerSelection {
  readonly families: readonly string[];
  readonly chores: number;
  readonly seed: number;
  readonly repeats: number;
  /** Whether to solve ten times the size as well. */
  readonly large: boolean;
}

/** Medians over the repeats. */
export interface PeerRow {
  readonly family: string;
  readonly chores: number;
  readonly subject: string;
  readonly verdict?: string;
  readonly milliseconds: number;
  readonly cpuMilliseconds?: number;
  readonly peakBytes?: number;
  /** The time in each round, for pairing with another subject's. */
  readonly rounds: readonly number[];
}

export const SUBJECTS = {
  orient: "orient, to the checked verdict",
  scc: "scc on the formula",
  boost: "Boost CSR and strong_components",
  efx: "efx solve, whole process",
  serial: "efx solve with serial names",
  paper: "efx solve with serial names, paper + scc",
  json: "efx solve from JSON, whole process",
  check: "efx check, whole process",
  sat: "efx sat, whole process",
  minisat: "minisat -no-pre, whole process",
  yardstick: "minisat -no-pre on planted",
  reader: "C++ that only reads, whole process",
  cadical: "cadical, whole process",
  node: "node -e 0",
};

export const START_UP = [
  { family: "planted", chores: 10 },
  { family: "household", chores: 20, agents: 4 },
];

const VERDICTS: Record<string, string> = {
  0: "found",
  1: "none",
  10: "found",
  20: "none",
  sat: "found",
  unsat: "none",
};
const START_UP_REPEATS = 41;

type Timed = Pick<Ended, "milliseconds" | "cpuMilliseconds" | "peakBytes"> & { verdict?: string };
type Subject = [name: string, run: () => Timed | Promise<Timed>];

const whole = (name: string, command: string[]): Subject => [name, () => withVerdict(timeProcess(command))];
const efx = (name: string, args: string[]) => whole(name, [process.execPath, EFX].concat(args));
const minisatOn = (file: string) => ["minisat", "-no-pre", "-verb=0", file];

/** Us against native programs, which get the plain `direct` formula. Peers that are not installed are left out. */
export async function measurePeers(selection: PeerSelection, progress: (text: string) => void): Promise<PeerRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "efx-peers-"));
  const [csv, serial, json, cnf, planted, result, model] = [
    "big.csv",
    "serial.csv",
    "big.json",
    "big.cnf",
    "planted.cnf",
    "result.json",
    "model.txt",
  ].map((name) => join(folder, name));
  const { families, chores, seed, repeats } = selection;
  const solve = efx(SUBJECTS.efx, ["solve", csv, "--json", "--out", result]);
  const save = async (workload: Workload, files: { csv?: string; serial?: string; json?: string; cnf?: string }) => {
    progress(`${workload.family}, ${workload.chores} chores`);
    const generated = await instanceOf(workload);
    if (files.serial) await pipeline(writeInstance(generated, "csv").chunks, createWriteStream(files.serial));
    const instance = files.csv ? withOrdinaryNames(generated) : generated;
    if (files.csv) await pipeline(writeInstance(instance, "csv").chunks, createWriteStream(files.csv));
    if (files.json) await pipeline(writeInstance(instance, "json").chunks, createWriteStream(files.json));
    if (files.cnf) await pipeline(writeDimacs(direct.reduce(instance, "efx0").formula), createWriteStream(files.cnf));
  };

  try {
    const [boost, reader] = ["strong-components", "read-only"].map((name) => compilePeer(name, folder));
    const [hasMinisat, hasCadical] = ["minisat", "cadical"].map(isInstalled);
    if (!boost || !hasMinisat || !hasCadical) {
      progress("Some peers are missing. On Debian: apt-get install g++ libboost-graph-dev minisat cadical time");
    }
    if (hasMinisat) await save({ family: "planted", chores, seed }, { cnf: planted });

    const rows: PeerRow[][] = [];
    for (const small of START_UP) {
      await save({ ...small, seed }, { csv });
      const node: Subject = [SUBJECTS.node, () => timeProcess([process.execPath, "-e", "0"])];
      rows.push(await inTurns(small, [efx(SUBJECTS.efx, ["solve", csv]), node], START_UP_REPEATS));
    }
    for (const family of families) {
      const workload = { family, chores, seed };
      const isPlanted = family === "planted";
      await save(workload, { csv, serial, cnf, json: isPlanted ? json : undefined });
      const subjects: (Subject | false | undefined)[] = [
        inMemory(SUBJECTS.orient, workload, { kind: "orient" }),
        boost === undefined ? undefined : [SUBJECTS.boost, () => selfTimed(timeProcess([boost, cnf]))],
        inMemory(SUBJECTS.scc, workload, { kind: "pipeline", reduction: "direct", solver: "scc" }),
        efx(SUBJECTS.sat, ["sat", cnf, "--out", model]),
        hasMinisat && whole(SUBJECTS.minisat, minisatOn(cnf)),
        efx(SUBJECTS.serial, ["solve", serial, "--json", "--out", result]),
        efx(SUBJECTS.paper, ["solve", serial, "--json", "--out", result, "--reduction", "paper", "--solver", "scc"]),
        solve,
        reader === undefined ? undefined : [SUBJECTS.reader, () => timeProcess([reader, csv])],
        // The planted formula is a common yardstick. It takes its turn beside every family, to meet the same machine.
        hasMinisat && !isPlanted && [SUBJECTS.yardstick, () => timeProcess(minisatOn(planted))],
        isPlanted && efx(SUBJECTS.check, ["check", csv, result]),
        isPlanted && efx(SUBJECTS.json, ["solve", json, "--json", "--out", result]),
      ];
      rows.push(
        await inTurns(
          workload,
          subjects.filter((subject) => !!subject),
          repeats,
        ),
      );
      if (hasCadical) rows.push(await inTurns(workload, [whole(SUBJECTS.cadical, ["cadical", "-q", "-n", cnf])], 1));
      if (!selection.large) continue;
      const larger = { family, chores: 10 * chores, seed };
      await save(larger, { csv });
      rows.push(await inTurns(larger, [solve], 1));
    }
    return rows.flat();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const withVerdict = (ended: Ended) => ({ ...ended, verdict: VERDICTS[String(ended.status)] ?? "crashed" });

function selfTimed(ended: Ended) {
  const [milliseconds, verdict] = ended.stdout.trim().split(" ");
  return { peakBytes: ended.peakBytes, milliseconds: Number(milliseconds), verdict: VERDICTS[verdict] ?? "crashed" };
}

/** The subjects take turns, so that a slow moment of the machine falls on all of them. */
async function inTurns({ family, chores = 0 }: Workload, subjects: Subject[], repeats: number): Promise<PeerRow[]> {
  const runs = subjects.map((): Timed[] => []);
  for (let round = 0; round < repeats; round++) {
    for (const [at, [, run]] of subjects.entries()) runs[at].push(await run());
  }
  return subjects.map(([subject], at) => {
    const rounds = runs[at].map((run) => run.milliseconds);
    const verdict = Array.from(new Set(runs[at].map((run) => run.verdict))).join(" and ") || undefined;
    const [milliseconds = 0, cpuMilliseconds, peakBytes] = (
      ["milliseconds", "cpuMilliseconds", "peakBytes"] as const
    ).map((field) => summarise(runs[at].flatMap((run) => run[field] ?? []))?.median);
    return { family, chores, subject, verdict, milliseconds, cpuMilliseconds, peakBytes, rounds };
  });
}

/** In a process of its own, after one run to warm up. */
function inMemory(name: string, workload: Workload & { chores: number }, contender: Contender): Subject {
  const run = async () => {
    const timing = { warmUp: 1, repeats: contender.kind === "orient" ? 5 : 1, timeLimit: 600 };
    const processes = new Processes();
    const entry = { cell: { workload, contender, fairness: "efx0" }, about: { chores: workload.chores } } as const;
    const [row] = await measureInTurns(processes, [entry], timing);
    processes.close();
    return { verdict: row?.status ?? "crashed", milliseconds: row?.solve?.median ?? Number.NaN };
  };
  return [name, run];
}
