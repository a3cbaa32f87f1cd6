import { fork } from "node:child_process";
import { once } from "node:events";
import type { Run } from "./cell.js";
import type { Job, Message } from "./child.js";

const SETUP_SECONDS = 300;

/**
 * Runs a job in a process of its own, and ends that when it is silent for `seconds`, or past `mostSeconds` in all.
 * Returns its messages, and a failed run if it did not end well.
 */
export async function isolate(
  job: Job,
  seconds: number,
  interrupt?: AbortSignal,
  mostSeconds = Number.POSITIVE_INFINITY,
): Promise<{ messages: Message[]; failure?: Run }> {
  const child = fork(new URL("child.js", import.meta.url), [JSON.stringify(job)], {
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    execArgv: [],
  });
  const messages: Message[] = [];
  const deadline = Date.now() + 1000 * mostSeconds;
  let errors = "";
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
  child.stderr?.on("data", (chunk) => {
    errors = (errors + chunk).slice(-20_000);
  });
  child.on("message", (message: Message) => {
    if (isLate) return;
    messages.push(message);
    clearTimeout(timer);
    timer = setTimeout(stop, Math.min(1000 * seconds, deadline - Date.now(), 2 ** 31 - 1));
  });
  const [code, signal] = await once(child, "close");
  clearTimeout(timer);
  interrupt?.removeEventListener("abort", stop);
  if (isLate) return { messages, failure: { status: "out of time" } };
  if (code === 0 && (messages.length > 1 || !job.timing)) return { messages };
  const isMemory = signal === "SIGKILL" || /heap out of memory|allocation failed/i.test(errors);
  const note = /^\w*Error.*/m.exec(errors)?.[0] ?? `the process ended with ${signal ?? code}`;
  return { messages, failure: { status: isMemory ? "out of memory" : "crashed", note } };
}
