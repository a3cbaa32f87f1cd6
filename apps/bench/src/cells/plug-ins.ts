import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { GoodsReduction } from "@efx-orient/goods";
import { REDUCTIONS } from "@efx-orient/goods/internal";
import { InputError } from "@efx-orient/model";
import { namesOf, PlugInLoader, type PlugIns } from "efx-orient/internal";
import { describeCommand, isCommand, parseCommand } from "./command.js";

export type Part = keyof PlugIns;

/** The names of ours. */
export const OURS = {
  solver: await namesOf("solver"),
  reduction: await namesOf("reduction"),
  sums: await namesOf("sums"),
};
export const OUR_VERSION: string = createRequire(import.meta.url)("../../package.json").version;

export const isGoodsReduction = (spec: string) => REDUCTIONS.all.some(({ name }) => name === spec);

export const isOurs = (part: Part, spec: string) =>
  OURS[part].includes(spec) || (part === "reduction" && isGoodsReduction(spec));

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
  return processSolver(parseCommand(spec).command) as PlugIns[Wanted];
}

export const loadGoodsReduction = (spec: string) =>
  loader.load("reduction", spec, REDUCTIONS) as Promise<unknown> as Promise<GoodsReduction>;

/** What a plug-in says of itself, or why it cannot be used. */
export interface Description {
  readonly name?: string;
  readonly version?: string;
  readonly problem?: string;
}

export async function describePlugIn(part: Part, spec: string, goods = false): Promise<Description> {
  try {
    const plugIn = await (goods && part === "reduction" ? loadGoodsReduction(spec) : loadPlugIn(part, spec));
    const { name, version = isOurs(part, spec) ? OUR_VERSION : undefined } = Object(plugIn);
    if (part === "solver" && isCommand(spec)) return describeCommand(spec);
    return { name: String(name), version: version && String(version) };
  } catch (error) {
    if (error instanceof InputError || Object(error).kind === "missing") return { problem: (error as Error).message };
    throw error;
  }
}
