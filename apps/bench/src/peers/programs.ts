import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const EFX = join(dirname(createRequire(import.meta.url).resolve("@efx-orient/cli/package.json")), "bin/efx.cjs");

export interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly milliseconds: number;
  /** Known where GNU time is installed. */
  readonly peakBytes?: number;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--help"]).error === undefined;
}

const hasGnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;

/** Runs a whole process. */
export function timeProcess(command: readonly string[]): Ended {
  const [program, ...args] = hasGnuTime ? ["time", "-f", "%M"].concat(command) : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  const milliseconds = performance.now() - start;
  return {
    status,
    stdout,
    milliseconds,
    peakBytes: hasGnuTime ? 1024 * Number(stderr.trim().split("\n").at(-1)) : undefined,
  };
}

/** The Boost peer's program, or `undefined` without a C++ compiler and Boost's headers. */
export function compileBoostPeer(folder: string): string | undefined {
  const source = fileURLToPath(new URL("../../peers/strong-components.cpp", import.meta.url));
  const program = join(folder, "strong-components");
  return spawnSync("g++", ["-O2", "-DNDEBUG", source, "-o", program]).status === 0 ? program : undefined;
}
