import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Family, type GenerateOptions, generate } from "@efx-orient/generators";
import { createInstance, InputError, type Instance } from "@efx-orient/model";

/** Enough to make the same instance again in another process. */
export interface Workload extends GenerateOptions {
  /** A generator's family, `counties`, or the name of `file`. */
  readonly family: string;
  readonly file?: string;
}

export function labelOf({ family, agents, maxCost }: Workload): string {
  return `${family}${agents ? ` of ${agents}` : ""}${maxCost ? ` ≤${maxCost > 1e6 ? maxCost.toExponential() : maxCost}` : ""}`;
}

export async function instanceOf(workload: Workload): Promise<Instance> {
  const { family, file, seed = 1 } = workload;
  if (file === undefined && family === "planted-3") return generate("planted", { ...workload, owners: 3 });
  if (file === undefined) return family === "counties" ? counties(seed) : generate(family as Family, workload);
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new InputError(`it cannot be read (${(error as NodeJS.ErrnoException).code}). Check the path.`, { file });
  }
  const { readInstance } = await import("@efx-orient/formats");
  return (await readInstance(bytes, { fileName: file })).instance;
}

/** A chore for each border between two US counties. The borders are real; the costs are those of a `threshold` instance. */
async function counties(seed: number): Promise<Instance> {
  const { neighbors } = await import("topojson-client");
  const { geometries } = createRequire(import.meta.url)("us-atlas/counties-10m.json").objects.counties;
  const borders = neighbors(geometries).flatMap((others, county) =>
    others.filter((other) => other > county).map((other) => [county, other]),
  );
  const { values } = generate("threshold", { chores: borders.length, seed }).costs;
  return createInstance({
    chores: borders.map((pair, at) => ({
      agents: pair.map((county) => geometries[county].id),
      costs: [values[2 * at], values[2 * at + 1]],
    })),
  });
}
