import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const EFX = join(dirname(createRequire(import.meta.url).resolve("@efx-orient/cli/package.json")), "bin/efx.cjs");

export interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly milliseconds: number;
  /** These two are known where GNU time is installed. */
  readonly peakBytes?: number;
  readonly cpuMilliseconds?: number;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--help"]).error === undefined;
}

const hasGnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;

/** Runs a whole process. */
export function timeProcess(command: readonly string[]): Ended {
  const [program, ...args] = hasGnuTime ? ["time", "-f", "%M %U %S"].concat(command) : command;
  // That variable would add the same time to every start of Node, and so distort each ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  const milliseconds = performance.now() - start;
  if (!hasGnuTime) return { status, stdout, milliseconds };
  const [kibibytes, user, system] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { status, stdout, milliseconds, peakBytes: 1024 * kibibytes, cpuMilliseconds: 1000 * (user + system) };
}

/** A peer's program, or `undefined` without a C++ compiler and the headers that it needs. */
export function compilePeer(name: string, folder: string): string | undefined {
  const source = fileURLToPath(new URL(`../../../peers/${name}.cpp`, import.meta.url));
  const program = join(folder, name);
  return spawnSync("g++", ["-O2", "-std=c++17", "-DNDEBUG", source, "-o", program]).status === 0 ? program : undefined;
}
