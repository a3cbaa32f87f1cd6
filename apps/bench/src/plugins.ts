import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { SumEncoding } from "@efx-orient/linear";
import { SUMS_NAMES, sumEncodingOf } from "@efx-orient/linear/internal";
import { InputError } from "@efx-orient/model";
import { direct, paper, paperPairwise, type Reduction } from "@efx-orient/reduction";
import type { Solver } from "@efx-orient/sat";
import * as solvers from "@efx-orient/solvers";

const REDUCTIONS = [direct, paper, paperPairwise];

export const SOLVER_NAMES: string[] = Array.from(solvers.SOLVER_NAMES);
export const REDUCTION_NAMES = REDUCTIONS.map(({ name }) => name);
export const COMMAND_PREFIX = "$ ";

/** `spec` is a name of ours, a command after `COMMAND_PREFIX`, or the path of a module. */
export async function loadSolver(spec: string): Promise<Solver> {
  if (spec.startsWith(COMMAND_PREFIX))
    return (await import("@efx-orient/solver-process")).processSolver(spec.slice(COMMAND_PREFIX.length));
  return SOLVER_NAMES.includes(spec) ? solvers.loadSolver(spec) : loadModule<Solver>(spec, "solve", SOLVER_NAMES);
}

export async function loadReduction(spec: string): Promise<Reduction> {
  return REDUCTIONS.find(({ name }) => name === spec) ?? loadModule<Reduction>(spec, "reduce", REDUCTION_NAMES);
}

export async function loadSums(spec: string): Promise<SumEncoding> {
  const name = SUMS_NAMES.find((each) => each === spec);
  return name ? sumEncodingOf(name) : loadModule<SumEncoding>(spec, "encode", SUMS_NAMES);
}

/** The module's default export, or what that returns if it is a function. */
async function loadModule<T>(path: string, method: string, builtIn: string[]): Promise<T> {
  let plugin: Record<string, unknown> | undefined;
  try {
    const exported = (await import(pathToFileURL(resolve(path)).href)).default;
    plugin = typeof exported === "function" ? await exported() : exported;
  } catch (error) {
    throw new InputError(
      `it is none of ${builtIn.join(", ")}, and as a module it failed to load: ${(error as Error).message}`,
      { file: path },
    );
  }
  if (typeof plugin?.[method] === "function") return plugin as T;
  throw new InputError(`its default export needs a method "${method}".`, { file: path });
}
