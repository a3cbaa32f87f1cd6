import { type ChildProcess, fork } from "node:child_process";
import { totalmem } from "node:os";
import { printable } from "@efx-orient/formats";
import type { Run } from "./cell.js";
import type { Job, Message } from "./child.js";
import { sumOf } from "./statistics.js";

const SETUP_SECONDS = 300;
/** A process that has grown past this is ended once its cells are done. */
const LARGE_BYTES = 400e6;
/** Until then, those that wait for their turn may hold this share of the machine's memory. */
const SHARE_FOR_IDLE = 1 / 3;

/** In seconds, from a job's first message. */
export interface Limits {
  readonly silence: number;
  readonly inAll?: number;
}

export interface Ended {
  readonly messages: readonly Message[];
  /** Set if the job did not end well. */
  readonly failure?: Run;
}

/**
 * A process for each contender, which runs all its cells. So one that hangs or crashes touches no other, and the
 * run's time goes to the cells. Only one job runs at a time.
 */
export class Processes {
  private readonly idle = new Map<string, { readonly child: ChildProcess; readonly bytes: number }>();

  constructor(private readonly interrupt?: AbortSignal) {}

  get isInterrupted(): boolean {
    return this.interrupt?.aborted === true;
  }

  /** Without a `key`, the job has a process to itself. */
  async run(job: Job, limits: Limits, key = ""): Promise<Ended> {
    const kept = this.idle.get(key);
    this.idle.delete(key);
    const child = kept?.child.connected ? kept.child : startChild();
    const ended = await supervise(child, job, limits, this.interrupt);
    const bytes = ended.messages.reduce((most, { peakBytes = 0 }) => Math.max(most, peakBytes), 0);
    const fits = bytes + sumOf(Array.from(this.idle.values(), (other) => other.bytes)) <= SHARE_FOR_IDLE * totalmem();
    if (key && !ended.failure && fits) this.idle.set(key, { child, bytes });
    else child.kill("SIGKILL");
    return ended;
  }

  retireLarge(leastBytes = LARGE_BYTES): void {
    for (const [key, { child, bytes }] of this.idle) {
      if (bytes < leastBytes) continue;
      child.kill("SIGKILL");
      this.idle.delete(key);
    }
  }

  close(): void {
    this.retireLarge(0);
  }
}

/** What a plug-in prints goes to standard error, up to this much from each process, which may call it 40,000 times. */
const MOST_PRINTED_BYTES = 2000;

function startChild(): ChildProcess {
  const child = fork(new URL("child.js", import.meta.url), { stdio: ["ignore", "pipe", "pipe", "ipc"], execArgv: [] });
  let room = MOST_PRINTED_BYTES;
  const passOn = (chunk: Buffer) => {
    if (room <= 0) return;
    const lines = chunk.toString("utf8", 0, room).split("\n");
    room -= chunk.length;
    process.stderr.write(lines.map(printable).join("\n") + (room <= 0 ? "… (the rest is left out)\n" : ""));
  };
  child.stdout?.on("data", passOn);
  child.stderr?.on("data", passOn);
  return child;
}

function supervise(
  child: ChildProcess,
  job: Job,
  { silence, inAll = Number.POSITIVE_INFINITY }: Limits,
  interrupt?: AbortSignal,
): Promise<Ended> {
  const messages: Message[] = [];
  let deadline = Number.POSITIVE_INFINITY;
  let errors = "";
  let crash: string | undefined;
  let isLate = false;
  const stop = () => {
    // A first, polite signal lets the child end any solver program that it started.
    child.kill(isLate ? "SIGKILL" : "SIGTERM");
    isLate = true;
    clearTimeout(timer);
    timer = setTimeout(stop, 1000);
  };
  let timer = setTimeout(stop, 1000 * SETUP_SECONDS);
  interrupt?.addEventListener("abort", stop);
  if (interrupt?.aborted) stop();

  return new Promise((resolve) => {
    const onErrors = (chunk: Buffer) => {
      errors = (errors + chunk).slice(-20_000);
    };
    const onMessage = (message: Message) => {
      if (isLate) return;
      if (message.isDone) return end();
      crash = message.crash ?? crash;
      if (messages.push(message) === 1) deadline = Date.now() + 1000 * inAll;
      clearTimeout(timer);
      timer = setTimeout(stop, Math.min(1000 * silence, deadline - Date.now(), 2 ** 31 - 1));
    };
    const onClose = (code: number | null, signal: string | null) => {
      const isMemory = signal === "SIGKILL" || /heap out of memory|allocation failed/i.test(errors);
      const note = crash ?? `the process ended with ${signal ?? code}`;
      end(isLate ? { status: "out of time" } : { status: isMemory ? "out of memory" : "crashed", note });
    };
    const end = (failure?: Run) => {
      clearTimeout(timer);
      interrupt?.removeEventListener("abort", stop);
      child.off("message", onMessage).off("close", onClose).stderr?.off("data", onErrors);
      resolve({ messages, failure });
    };
    child.on("message", onMessage).on("close", onClose).stderr?.on("data", onErrors);
    // If the child has gone, "close" says why.
    child.send(job, () => {});
  });
}
