// A process that runs jobs for its parent. It reports after each step, so its parent can end it at any time.
import type { Cell } from "./cell.js";
import { runnerFor } from "./contenders.js";
import { type Description, describePlugIn, type Part } from "./plug-ins.js";
import { type ChecksJob, type ChecksMessage, runChecks } from "./run-checks.js";
import { type TurnJob, type TurnMessage, takeTurn } from "./sample.js";
import { instanceOf } from "./workloads.js";

export type Job =
  | TurnJob
  | { readonly task: "shrink"; readonly cell: Cell }
  | { readonly task: "describe"; readonly part: Part; readonly spec: string; readonly goods?: boolean }
  | ChecksJob;

/** A job's first message says that the clock may start, and its last has only `isDone`. */
export interface Message extends TurnMessage, ChecksMessage {
  readonly description?: Description;
  readonly shrunk?: string;
  /** Why the process is about to end. */
  readonly crash?: string;
  readonly isDone?: true;
}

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
  if (job.task === "shrink") await sendShrunk(job.cell);
  else if (job.task === "conform") await runChecks(job, send);
  else if (job.task === "describe") await sendDescription(job);
  else await takeTurn(job, send);
  process.channel?.ref();
  await send({ isDone: true });
});

async function sendDescription({ part, spec, goods }: Job & { task: "describe" }): Promise<void> {
  await send({});
  await send({ description: await describePlugIn(part, spec, goods) });
}

async function sendShrunk(cell: Cell): Promise<void> {
  const [{ shrink }, { writeInstance }] = [await import("./shrink.js"), await import("@efx-orient/formats")];
  const [instance, runner] = [await instanceOf(cell.workload), await runnerFor(cell)];
  await send({});
  await shrink(instance, cell, runner, (smaller) =>
    send({ shrunk: Buffer.concat(Array.from(writeInstance(smaller, "json", cell.workload).chunks)).toString() }),
  );
}
