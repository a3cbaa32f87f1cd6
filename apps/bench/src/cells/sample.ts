import { writeFileSync } from "node:fs";
import { createInstance, type Instance } from "@efx-orient/model";
import { type Cell, isVerdict, PHASES, type Run, type Timing, totalOf } from "./cell.js";
import { attempt, type Runner, runnerFor } from "./contenders.js";
import { sumOf } from "./statistics.js";
import { instanceOf } from "./workloads.js";

// Runs in a contender's process, which gets one turn at a time.

export interface TurnJob {
  readonly task: "warm up" | "sample";
  readonly cell: Cell;
  readonly timing: Timing;
  /** The cells that take turns with each other have the same. Those of an earlier one are forgotten. */
  readonly heat: number;
}

export interface TurnMessage {
  readonly yardstick?: number;
  /** The mean of a batch. */
  readonly run?: Run;
  readonly isWarmUp?: boolean;
  /** The milliseconds that the batch took in all, with its checks. */
  readonly spent?: number;
  readonly peakBytes?: number;
  /** The same on a tiny instance. */
  readonly overhead?: Run;
}

type Send = (message: TurnMessage) => Promise<unknown>;

/** Calls are repeated for this long, so that a sample has its share of garbage collection and few cold caches. */
const BATCH_MS = 12;
/** A solver's fixed cost is mostly garbage, which shows only over many calls. */
const OVERHEAD_MS = 50;
/** The first cell of a process meets code that V8 has not compiled yet, and the first of a family may too. */
const WARM_UP_MS = {
  process: { least: 500, most: 1500 },
  family: { least: 0, most: 250 },
  cell: { least: 0, most: 40 },
};
const TINY = createInstance({ agents: ["c"], chores: [{ agents: ["a", "b"], costs: [1, 1] }] });
/** Times have settled once this many batches in a row have not beaten the earlier best by a twentieth. */
const QUIET_BATCHES = 3;

/** The cells of the current heat. */
const prepared = new Map<string, { readonly runner: Runner; readonly instance: Instance }>();
let currentHeat: number | undefined;
let overhead: Run | undefined;

export async function takeTurn({ task, cell, timing, heat }: TurnJob, send: Send): Promise<void> {
  const novelty = currentHeat === undefined ? "process" : heat === currentHeat ? "cell" : "family";
  if (novelty !== "cell") prepared.clear();
  currentHeat = heat;
  forgetPeakMemory();
  const key = JSON.stringify(cell);
  const known = prepared.get(key);
  const { runner, instance } = known ?? (await prepare(cell));
  prepared.set(key, { runner, instance });
  await send(known ? {} : { yardstick: timeFixedLoop() });

  const sendBatch = async (isWarmUp: boolean) => {
    const start = performance.now();
    const run = await batchOf(runner, instance);
    await send({ run, isWarmUp, spent: performance.now() - start, peakBytes: 1024 * process.resourceUsage().maxRSS });
    return run;
  };
  // A process that was replaced since the warm-up begins again.
  if (!known && timing.warmUp > 0) {
    if (!(await warmUp(() => sendBatch(true), WARM_UP_MS[novelty], timing))) return;
    if (novelty !== "cell" && cell.contender.kind === "pipeline") overhead = await batchOf(runner, TINY, OVERHEAD_MS);
    await send({ overhead });
  }
  if (task === "sample") await sendBatch(false);
}

async function prepare(cell: Cell) {
  const instance = cell.contender.kind === "formula" ? TINY : await instanceOf(cell.workload);
  return { instance, runner: await runnerFor(cell) };
}

/** Returns whether every batch reached a verdict. */
async function warmUp(
  nextBatch: () => Promise<Run>,
  { least, most }: (typeof WARM_UP_MS)["cell"],
  { warmUp: leastCalls, timeLimit }: Timing,
): Promise<boolean> {
  const start = performance.now();
  let [best, quiet, calls] = [Number.POSITIVE_INFINITY, 0, 0];
  for (;;) {
    const run = await nextBatch();
    if (!isVerdict(run.status)) return false;
    calls += run.calls ?? 1;
    quiet = totalOf(run, "wall") < 0.95 * best ? 0 : quiet + 1;
    best = Math.min(best, totalOf(run, "wall"));
    const elapsed = performance.now() - start;
    const hasSettled = quiet >= QUIET_BATCHES && elapsed >= least;
    if (elapsed >= 1000 * timeLimit || (calls >= leastCalls && (hasSettled || elapsed >= most))) return true;
  }
}

/** Every call is checked, outside the timers. The first without a verdict is the batch's result. */
async function batchOf(runner: Runner, instance: Instance, milliseconds = BATCH_MS): Promise<Run> {
  const runs: Run[] = [];
  for (const start = performance.now(); runs.length === 0 || performance.now() - start < milliseconds; ) {
    const run = await attempt(runner, instance);
    if (!isVerdict(run.status)) return run;
    runs.push(run);
    if (run.status !== runs[0].status) return { status: "wrong", note: "its runs gave different verdicts" };
  }
  const means = PHASES.filter((phase) => runs[0][phase]).map((phase) => {
    const [wall, cpu] = (["wall", "cpu"] as const).map((clock) => sumOf(runs.map((run) => run[phase]?.[clock] ?? 0)));
    return [phase, { wall: wall / runs.length, cpu: cpu / runs.length }];
  });
  return { ...runs[0], ...Object.fromEntries(means), calls: runs.length };
}

/** How fast the machine is at this moment, whatever the code under test. */
function timeFixedLoop(): number {
  const numbers = new Int32Array(100_000).map((_, at) => Math.imul(at, 0x9e3779b1));
  const start = performance.now();
  numbers.sort();
  return performance.now() - start;
}

function forgetPeakMemory(): void {
  try {
    writeFileSync("/proc/self/clear_refs", "5");
  } catch {
    // Only Linux can. Elsewhere the peak is that of the process so far.
  }
}
