import { onAbort } from "./abort.js";
import { type Message, startThread, type Thread, type WorkerSource } from "./thread.js";

// One pool serves every engine. Jobs start in order of arrival, one for each core, and run to their end.
//
// A worker cannot be paused, so long jobs could keep a short one waiting for good. When every core has been taken for
// a whole time slice, one more job therefore runs on trial. If that outlasts its own slice while others wait, it is
// ended and queued again, and its next slice is twice as long.

interface Job {
  readonly source: WorkerSource;
  readonly request: unknown;
  /** How often it has been ended on trial. */
  preemptions: number;
  startedAt: number;
  interim?: unknown;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

const MOST_CORES = 8;
const TIME_SLICE_MS = 750;

const cores = Math.min(
  globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ??
    globalThis.navigator?.hardwareConcurrency ??
    1,
  MOST_CORES,
);

const waiting = new Set<Job>();
/** In the order in which they started, so a job on trial is the last. */
const running = new Map<Thread, Job>();
/** Longest idle first. */
const idle = new Set<Thread>();
/** Threads that are being ended still count, or a burst of aborts would start a thread for each. */
let ending = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * Sends a request to a worker that `serve`s it, once the pool has room. An abort ends the worker, whatever it is
 * doing, and the call then gives the last interim value, if any.
 */
export function runInWorker(source: WorkerSource, request: unknown, signal: AbortSignal): Promise<unknown> {
  if (signal.aborted) return Promise.resolve(undefined);
  let unsubscribe = () => {};
  return new Promise((resolve, reject) => {
    const job: Job = { source, request, preemptions: 0, startedAt: 0, resolve, reject };
    unsubscribe = onAbort(signal, () => {
      waiting.delete(job);
      for (const [thread, each] of running) if (each === job) end(thread);
      resolve(job.interim);
      schedule();
    });
    waiting.add(job);
    schedule();
  }).finally(() => unsubscribe());
}

function schedule(): void {
  clearTimeout(timer);
  if (ending > 0) return;
  for (const job of waiting) {
    if (running.size >= cores) break;
    start(job);
  }
  if (waiting.size === 0) return;

  const [thread, latest] = Array.from(running)[running.size - 1];
  const isOnTrial = running.size > cores;
  const wait = latest.startedAt + TIME_SLICE_MS * (isOnTrial ? 2 ** latest.preemptions : 1) - Date.now();
  if (wait > 0) {
    timer = setTimeout(schedule, wait);
  } else if (isOnTrial) {
    latest.preemptions++;
    waiting.add(latest);
    end(thread);
  } else {
    start(nextOnTrial());
    schedule();
  }
}

/** The newest of the jobs that were tried least. The oldest are next for a core anyway. */
function nextOnTrial(): Job {
  return Array.from(waiting).reduce((best, job) => (job.preemptions <= best.preemptions ? job : best));
}

function start(job: Job): void {
  waiting.delete(job);
  let thread: Thread | undefined;
  try {
    thread = threadFor(job.source);
    thread.post(job.request);
  } catch (error) {
    if (thread) void thread.terminate();
    job.reject(error);
    return;
  }
  thread.keepAlive(true);
  job.startedAt = Date.now();
  running.set(thread, job);
}

function threadFor(source: WorkerSource): Thread {
  const reused = Array.from(idle).findLast((thread) => thread.source === source);
  if (reused && idle.delete(reused)) return reused;
  const started: Thread = startThread(source, (message) => receive(started, message));
  return started;
}

function receive(thread: Thread, message: Message): void {
  const job = running.get(thread);
  if (!job) {
    if (idle.has(thread)) end(thread);
  } else if (message.kind === "interim") {
    job.interim = message.value;
  } else if (message.kind === "done") {
    running.delete(thread);
    thread.keepAlive(false);
    idle.add(thread);
    job.resolve(message.value);
    schedule();
    const [longestIdle] = idle;
    if (idle.size > cores + 1) end(longestIdle);
  } else if (message.kind === "failed") {
    end(thread);
    job.reject(message.error);
  }
}

function end(thread: Thread): void {
  running.delete(thread);
  idle.delete(thread);
  ending++;
  thread.terminate().finally(() => {
    ending--;
    schedule();
  });
}
