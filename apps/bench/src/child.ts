// A process that runs jobs for its parent. It reports after each step, so its parent can end it at any time.
import { writeFileSync } from "node:fs";
import { createInstance } from "@efx-orient/model";
import { type Cell, isVerdict, type Run, type Timing } from "./cell.js";
import { attempt, runnerFor } from "./contenders.js";
import { type Description, describePlugIn, type Part } from "./plug-ins.js";
import { type ChecksJob, type ChecksMessage, runChecks } from "./run-checks.js";
import { instanceOf, isFormula } from "./workloads.js";

export type Job =
  | { readonly task: "time"; readonly cell: Cell; readonly timing: Timing }
  | { readonly task: "shrink"; readonly cell: Cell }
  | { readonly task: "describe"; readonly part: Part; readonly spec: string }
  | ChecksJob;

/** A job's first message says that the clock may start, and its last has only `isDone`. */
export interface Message extends ChecksMessage {
  readonly description?: Description;
  readonly yardstick?: number;
  readonly run?: Run;
  readonly isWarmUp?: boolean;
  readonly peakBytes?: number;
  readonly shrunk?: string;
  /** Why the process is about to end. */
  readonly crash?: string;
  readonly isDone?: true;
}

/** A cell warms up for at least this long, and longer in a new process, so that every cell meets compiled code. */
const WARM_UP_MS = { atFirst: 400, later: 25 };
let isPrimed = false;

const send = (message: Message) => new Promise((resolve) => process.send?.(message, resolve));

const { exit } = process;
// Thrown, this is a fault like any other, with the input that shows it.
process.exit = (code) => {
  throw new Error(`it called process.exit(${code ?? ""})`);
};
process.on("disconnect", () => exit());
const crash = (cause: unknown) => send({ crash: String(cause) }).then(() => exit(1));
process.on("uncaughtException", crash);
process.on("beforeExit", () => crash("a promise of the plug-in never settled"));

process.on("message", async (job: Job) => {
  // Without the channel to wait for, Node notices at once when a job has stalled.
  process.channel?.unref();
  if (job.task === "time") await time(job.cell, job.timing);
  else if (job.task === "shrink") await sendShrunk(job.cell);
  else if (job.task === "conform") await runChecks(job, send);
  else await send({}).then(async () => send({ description: await describePlugIn(job.part, job.spec) }));
  process.channel?.ref();
  await send({ isDone: true });
});

async function time(cell: Cell, { warmUp, repeats, timeLimit }: Timing): Promise<void> {
  forgetPeakMemory();
  const instance = isFormula(cell.workload) ? createInstance({ chores: [] }) : await instanceOf(cell.workload);
  const runner = await runnerFor(cell);
  await send({ yardstick: timeFixedLoop() });
  const start = Date.now();
  const warmUpMs = warmUp === 0 ? 0 : Math.min(isPrimed ? WARM_UP_MS.later : WARM_UP_MS.atFirst, 250 * timeLimit);
  isPrimed = true;
  for (let index = 0, timed = 0; timed < repeats && Date.now() - start < 1000 * timeLimit; index++) {
    const isWarmUp = index < warmUp || (timed === 0 && Date.now() - start < warmUpMs);
    const run = await attempt(runner, instance);
    await send({ run, isWarmUp, peakBytes: 1024 * process.resourceUsage().maxRSS });
    if (!isVerdict(run.status)) break;
    if (!isWarmUp) timed++;
  }
}

async function sendShrunk(cell: Cell): Promise<void> {
  const [{ shrink }, { writeInstance }] = [await import("./shrink.js"), await import("@efx-orient/formats")];
  const [instance, runner] = [await instanceOf(cell.workload), await runnerFor(cell)];
  await send({});
  for await (const smaller of shrink(instance, cell.fairness, runner)) {
    await send({ shrunk: Buffer.concat(Array.from(writeInstance(smaller, "json").chunks)).toString() });
  }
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
