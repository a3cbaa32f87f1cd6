import { printable } from "@efx-orient/formats";
import type { SolverError } from "@efx-orient/sat";
import { isOutOfMemory } from "@efx-orient/sat/internal";
import { blameForEnd, hasPlugIns, hintOnSides, pathsOfPlugIns, plugInBehind } from "./plug-ins.js";

export const EXIT = { found: 0, none: 1, usage: 2, unknown: 3, fault: 70, interrupted: 130 } as const;

let isInterrupted = false;

/** For work that has a best answer so far. The first Ctrl-C aborts its signal, and the second ends the process. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = () => {
    isInterrupted = true;
    controller.abort();
  };
  process.once("SIGINT", interrupt);
  try {
    return await work(controller.signal);
  } finally {
    process.off("SIGINT", interrupt);
  }
}

/**
 * Runs a command, and lets nothing else choose the exit status. Node's own is 0 when a promise never settles, and 1
 * after a crash, and a plug-in can pass any to `process.exit`. Each of those would read as a verdict.
 */
export async function runToEnd(command: () => Promise<number>): Promise<void> {
  let status: number | undefined;
  let hasStalled = false;
  const enforce = () => {
    status ??= say(EXIT.fault, blameForEnd(hasStalled) ?? `${INTERNAL_ERROR} It ended before there was a verdict.`);
    process.exitCode = isInterrupted ? EXIT.interrupted : status;
  };
  process.on("exit", enforce);
  process.on("beforeExit", () => {
    hasStalled = true;
  });
  process.on("uncaughtException", (error) => {
    status ??= report(error);
    process.exit();
  });

  status = await command().catch(report);
  if (!hasPlugIns()) return;
  // A plug-in may have left a timer running, or a listener of its own that would have the last word.
  process.on("exit", enforce);
  process.stderr.write("", () => process.exit());
}

const INTERNAL_ERROR = "internal error, which is a fault in efx and not in your input.";

function say(status: number, message: string): number {
  process.stderr.write(`efx: ${message.split("\n").map(printable).join("\n")}\n`);
  return status;
}

/** Prints an error and returns its exit status. Errors are told apart by name, which holds across copies of a package. */
function report(thrown: unknown): number {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { name, message, stack } = error;
  const plugIn = plugInBehind(error);
  if (name === "InputError" || name === "FormulaError") return say(EXIT.usage, message);
  if (name === "SolverError") return say((error as SolverError).kind === "missing" ? EXIT.usage : EXIT.fault, message);
  if (name === "TooLargeError" || name === "StoppedError") return say(EXIT.unknown, message);
  if (isOutOfMemory(error)) return say(EXIT.unknown, `Memory ran out${plugIn ? ` in the plug-in ${plugIn}` : ""}.`);
  const details = `${hintOnSides(error, plugIn)}\n${stack}`;
  if (plugIn) return say(EXIT.fault, `the plug-in ${plugIn} crashed.${details}`);
  if (hasPlugIns()) return say(EXIT.fault, `a fault in the plug-in ${pathsOfPlugIns()}, or else in efx.${details}`);
  return say(EXIT.fault, `${INTERNAL_ERROR}\n${stack}`);
}
