import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { SolverError } from "@efx-orient/sat";
import { onAbort } from "@efx-orient/sat/adapter";
import { onExit } from "signal-exit";

export interface Ending {
  /** 0 after a signal. */
  readonly code: number;
  readonly signal: string | null;
}

export interface Logs {
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program to its end or until `signal` aborts. Neither it nor its children outlive the call or this process. */
export async function runProgram(program: string, args: string[], logs: Logs, signal?: AbortSignal): Promise<Ending> {
  const files = [openSync(logs.stdout, "w"), openSync(logs.stderr, "w")];
  // In a process group of its own, a wrapper script's children can be ended with it.
  const detached = process.platform !== "win32";
  let pid: number | undefined;
  const kill = () => {
    try {
      if (pid !== undefined) process.kill(detached ? -pid : pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  const forget = onExit(kill);
  const unsubscribe = onAbort(signal, kill);
  try {
    return await new Promise<Ending>((resolve, reject) => {
      const child = spawn(program, args, { stdio: ["ignore", files[0], files[1]], detached });
      pid = child.pid;
      child.on("error", reject).on("exit", (code, endedBy) => resolve({ code: code ?? 0, signal: endedBy }));
    });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      code === "ENOENT" ? "was not found. Install it, or give its full path" : `could not be started (${code})`;
    throw new SolverError("missing", `The solver program ${JSON.stringify(program)} ${cause}.`);
  } finally {
    kill();
    forget();
    unsubscribe();
    for (const file of files) closeSync(file);
  }
}
