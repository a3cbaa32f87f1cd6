import { printable } from "@efx-orient/formats";
import type { SolverError } from "@efx-orient/sat";
import { isOutOfMemory } from "@efx-orient/sat/internal";
import { plugInBehind } from "./plug-ins.js";

export const EXIT = { found: 0, none: 1, usage: 2, unknown: 3, fault: 70 } as const;

/** Prints an error and returns its exit status. Errors are told apart by name, which holds across copies of a package. */
export function report(thrown: unknown): number {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const say = (status: number, message = error.message) => {
    process.stderr.write(`efx: ${message.split("\n").map(printable).join("\n")}\n`);
    return status;
  };
  const plugIn = plugInBehind(error);
  if (error.name === "InputError" || error.name === "FormulaError") return say(EXIT.usage);
  if (error.name === "SolverError") return say((error as SolverError).kind === "missing" ? EXIT.usage : EXIT.fault);
  if (error.name === "TooLargeError" || error.name === "StoppedError") return say(EXIT.unknown);
  if (isOutOfMemory(error)) return say(EXIT.unknown, "Memory ran out.");
  if (plugIn) return say(EXIT.fault, `the plug-in ${plugIn} crashed.\n${error.stack}`);
  return say(EXIT.fault, `internal error, which is a fault in efx and not in your input.\n${error.stack}`);
}
