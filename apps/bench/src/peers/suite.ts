import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { direct } from "@efx-orient/reduction";
import { writeDimacs } from "@efx-orient/sat";
import { measure } from "../measure.js";
import { summarise } from "../statistics.js";
import { instanceOf, type Workload } from "../workloads.js";
import { compileBoostPeer, EFX, type Ended, isInstalled, timeProcess } from "./programs.js";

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
  readonly peakBytes?: number;
}

export const SUBJECTS = {
  orient: "orient, to the checked verdict",
  explained: "orient, with the explanation",
  boost: "Boost CSR and strong_components",
  efx: "efx solve, whole process",
  minisat: "minisat -no-pre, whole process",
  yardstick: "minisat -no-pre on planted",
  cadical: "cadical, whole process",
  node: "node -e 0",
};

const VERDICTS: Record<string, string> = {
  0: "found",
  1: "none",
  10: "found",
  20: "none",
  sat: "found",
  unsat: "none",
};
const START_UP_REPEATS = 41;

type Subject = [name: string, run: () => Ended & { verdict?: string }];

/** Us against native programs, which get the plain `direct` formula. Peers that are not installed are left out. */
export async function measurePeers(selection: PeerSelection, progress: (text: string) => void): Promise<PeerRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "efx-peers-"));
  const [csv, cnf, planted, json] = ["big.csv", "big.cnf", "planted.cnf", "result.json"].map((name) =>
    join(folder, name),
  );
  const { families, chores, seed, repeats } = selection;
  const whole = (name: string, command: string[]): Subject => [name, () => withVerdict(timeProcess(command))];
  const efx = whole(SUBJECTS.efx, [process.execPath, EFX, "solve", csv, "--json", "--out", json]);
  const save = async (workload: Workload, formulaFile?: string) => {
    progress(`${workload.family}, ${workload.chores} chores`);
    const instance = await instanceOf(workload);
    await pipeline(writeInstance(instance, "csv").chunks, createWriteStream(csv));
    if (formulaFile)
      await pipeline(writeDimacs(direct.reduce(instance, "efx0").formula), createWriteStream(formulaFile));
  };

  try {
    const boost = compileBoostPeer(folder);
    const subjects = [efx];
    if (boost) subjects.push([SUBJECTS.boost, () => selfTimed(timeProcess([boost, cnf]))]);
    if (isInstalled("minisat")) subjects.push(whole(SUBJECTS.minisat, ["minisat", "-no-pre", "-verb=0", cnf]));
    if (isInstalled("cadical")) subjects.push(whole(SUBJECTS.cadical, ["cadical", "-q", "-n", cnf]));
    if (subjects.length < 4)
      progress("Some peers are missing. On Debian: apt-get install g++ libboost-graph-dev minisat cadical time");

    // The yardstick for the whole process takes its turn beside every family, so that both meet the same machine.
    if (isInstalled("minisat")) {
      await save({ family: "planted", chores, seed }, planted);
      subjects.splice(1, 0, [SUBJECTS.yardstick, () => timeProcess(["minisat", "-no-pre", "-verb=0", planted])]);
    }

    const rows: PeerRow[][] = [];
    const tiny = { family: "planted", chores: 10, seed };
    await save(tiny);
    const startUp = [
      whole(SUBJECTS.efx, [process.execPath, EFX, "solve", csv]),
      [SUBJECTS.node, () => timeProcess([process.execPath, "-e", "0"])] as Subject,
    ];
    rows.push(inTurns(tiny, startUp, START_UP_REPEATS));
    for (const family of families) {
      const workload = { family, chores, seed };
      await save(workload, cnf);
      rows.push(await inMemory(workload, repeats), inTurns(workload, subjects, repeats));
      if (!selection.large) continue;
      const larger = { family, chores: 10 * chores, seed };
      await save(larger);
      rows.push(inTurns(larger, [efx], Math.min(repeats, 3)));
    }
    return rows.flat();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const withVerdict = (ended: Ended) => ({ ...ended, verdict: VERDICTS[String(ended.status)] ?? "crashed" });

function selfTimed(ended: Ended) {
  const [milliseconds, verdict] = ended.stdout.trim().split(" ");
  return { ...ended, milliseconds: Number(milliseconds), verdict: VERDICTS[verdict] ?? "crashed" };
}

/** The subjects take turns, so that a slow moment of the machine falls on all of them. */
function inTurns({ family, chores = 0 }: Workload, subjects: Subject[], repeats: number): PeerRow[] {
  const rounds = Array.from({ length: repeats }, () => subjects.map(([, run]) => run()));
  return subjects.map(([subject], at) => {
    const runs = rounds.map((round) => round[at]);
    const median = (values: number[]) => summarise(values)?.median;
    const verdict = Array.from(new Set(runs.map((run) => run.verdict))).join(" and ") || undefined;
    return {
      family,
      chores,
      subject,
      verdict,
      milliseconds: median(runs.map((run) => run.milliseconds)) ?? 0,
      peakBytes: median(runs.flatMap((run) => run.peakBytes ?? [])),
    };
  });
}

async function inMemory(workload: Workload & { chores: number }, repeats: number): Promise<PeerRow[]> {
  const rows: PeerRow[] = [];
  for (const explain of [false, true]) {
    if (explain && rows[0].verdict !== "none") break;
    const { status, total } = await measure(
      { workload, contender: { kind: "orient", explain }, fairness: "efx0" },
      { chores: workload.chores },
      { warmUp: 1, repeats, timeLimit: 600 },
    );
    rows.push({
      family: workload.family,
      chores: workload.chores,
      subject: explain ? SUBJECTS.explained : SUBJECTS.orient,
      verdict: status,
      milliseconds: total?.median ?? Number.NaN,
    });
  }
  return rows;
}
