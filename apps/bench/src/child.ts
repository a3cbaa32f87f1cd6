// The process of one cell. It gets a job as its argument and reports after each run, so its parent can end it at any time.
import { createInstance } from "@efx-orient/model";
import type { Cell, Run, Timing } from "./cell.js";
import { attempt, runnerFor } from "./contenders.js";
import { instanceOf, isFormula } from "./workloads.js";

export interface Job {
  readonly cell: Cell;
  /** Absent to shrink the cell's instance in place of timing it. */
  readonly timing?: Timing;
}

/** The first message has only `yardstick`, and says that the clock may start. */
export interface Message {
  readonly run?: Run;
  readonly isWarmUp?: boolean;
  readonly peakBytes?: number;
  readonly shrunk?: string;
  readonly yardstick?: number;
}

const send = (message: Message) => new Promise((resolve) => process.send?.(message, resolve));
const { cell, timing }: Job = JSON.parse(process.argv[2]);
const yardstick = timeFixedLoop();
const instance = isFormula(cell.workload) ? createInstance({ chores: [] }) : await instanceOf(cell.workload);
const runner = await runnerFor(cell);
await send({ yardstick });

if (timing) {
  const deadline = Date.now() + 1000 * timing.timeLimit;
  for (let index = 0; index < timing.warmUp + timing.repeats && Date.now() < deadline; index++) {
    const run = await attempt(runner, instance);
    await send({ run, isWarmUp: index < timing.warmUp, peakBytes: 1024 * process.resourceUsage().maxRSS });
    if (run.status !== "found" && run.status !== "none") break;
  }
} else {
  const [{ shrink }, { writeInstance }] = [await import("./shrink.js"), await import("@efx-orient/formats")];
  for await (const smaller of shrink(instance, cell.fairness, runner)) {
    await send({ shrunk: Buffer.concat(Array.from(writeInstance(smaller, "json").chunks)).toString() });
  }
}
process.exit();

/** How fast the machine is at this moment, whatever the code under test. */
function timeFixedLoop(): number {
  const numbers = new Int32Array(100_000).map((_, at) => Math.imul(at, 0x9e3779b1));
  const start = performance.now();
  numbers.sort();
  return performance.now() - start;
}
