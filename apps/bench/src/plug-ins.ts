import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { InputError } from "@efx-orient/model";
import { namesOf, PlugInLoader, type PlugIns } from "efx-orient/internal";

export type Part = keyof PlugIns;

/** The names of ours. */
export const OURS = {
  solver: await namesOf("solver"),
  reduction: await namesOf("reduction"),
  sums: await namesOf("sums"),
};
export const OUR_VERSION: string = createRequire(import.meta.url)("../package.json").version;
export const COMMAND_PREFIX = "$ ";

export const isCommand = (spec: string) => spec.startsWith(COMMAND_PREFIX);

export const isOurs = (part: Part, spec: string) => OURS[part].includes(spec);

/** The parts that the user has named, each once. */
export function partsOf(named: Partial<Record<"solvers" | "reductions" | "sums", readonly string[]>>) {
  const specs = { solver: named.solvers, reduction: named.reductions, sums: named.sums };
  return (["solver", "reduction", "sums"] as const).flatMap((part) =>
    Array.from(new Set(specs[part]), (spec) => ({ part, spec })),
  );
}

const loader = new PlugInLoader((path) => (existsSync(path) ? import(pathToFileURL(path).href) : undefined));

/** `spec` is a name of ours, the path of a module, or for a solver a command after `COMMAND_PREFIX`. */
export async function loadPlugIn<Wanted extends Part>(part: Wanted, spec: string): Promise<PlugIns[Wanted]> {
  if (part !== "solver" || !isCommand(spec)) return loader.load(part, spec);
  const { processSolver } = await import("@efx-orient/solver-process");
  return processSolver(spec.slice(COMMAND_PREFIX.length)) as PlugIns[Wanted];
}

/** A plug-in that stalled or ended its process while it was loading. */
export class PlugInCrash extends Error {}

/** What a plug-in says of itself, or why it cannot be used. */
export interface Description {
  readonly version?: string;
  readonly problem?: string;
}

export async function describePlugIn(part: Part, spec: string): Promise<Description> {
  try {
    await loadPlugIn(part, spec);
    return { version: part === "solver" ? await versionOf(spec) : undefined };
  } catch (error) {
    if (error instanceof InputError || Object(error).kind === "missing") return { problem: (error as Error).message };
    throw error;
  }
}

/** A command is asked with `--version`, which not every program knows. */
async function versionOf(spec: string): Promise<string> {
  if (isCommand(spec)) {
    const [, , quoted, bare] = /^\s*(?:(["'])(.*?)\1|(\S+))/.exec(spec.slice(COMMAND_PREFIX.length)) ?? [];
    const { status, stdout } = spawnSync(quoted ?? bare, ["--version"], { input: "", encoding: "utf8", timeout: 2000 });
    return (status === 0 && /^.*\d\.\d.*$/m.exec(stdout)?.[0].replace(/^c /, "").trim().slice(0, 80)) || "unknown";
  }
  const { version } = await loadPlugIn("solver", spec);
  return String(version ?? (OURS.solver.includes(spec) ? OUR_VERSION : "unknown"));
}
