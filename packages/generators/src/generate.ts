import { InputError, type Instance, LIMITS } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { contradiction, dense, grid, path, planted, star, threshold } from "./graph-families.js";
import { complete, noPartition, partition, skewed } from "./multigraph-families.js";
import { seeded } from "./random.js";
import { Sketch } from "./sketch.js";

export interface GenerateOptions {
  /** Exactly this many. Defaults to 100. */
  readonly chores?: number;
  /** Defaults to 1. */
  readonly seed?: number;
  /** For `complete` and `skewed`. Defaults to 3. */
  readonly agents?: number;
  /** For `complete`, `skewed`, `partition` and `no-partition`. Defaults to 100. */
  readonly maxCost?: number;
}

interface Recipe {
  readonly leastChores?: number;
  readonly takes?: readonly (keyof GenerateOptions)[];
  draw(sketch: Sketch, options: Required<GenerateOptions>): void;
}

const RECIPES = {
  planted: { draw: planted },
  threshold: { draw: threshold },
  contradiction: { draw: contradiction, leastChores: 7 },
  path: { draw: path },
  star: { draw: star },
  grid: { draw: grid },
  dense: { draw: dense },
  complete: { draw: (sketch, { agents, maxCost }) => complete(sketch, agents, maxCost), takes: ["agents", "maxCost"] },
  skewed: { draw: (sketch, { agents, maxCost }) => skewed(sketch, agents, maxCost), takes: ["agents", "maxCost"] },
  partition: { draw: (sketch, { maxCost }) => partition(sketch, maxCost), leastChores: 4, takes: ["maxCost"] },
  "no-partition": { draw: (sketch, { maxCost }) => noPartition(sketch, maxCost), leastChores: 4, takes: ["maxCost"] },
} satisfies Record<string, Recipe>;

export type Family = keyof typeof RECIPES;

export const FAMILIES = Object.keys(RECIPES) as readonly Family[];

/** A member of a family, with its chores in random order. The same arguments give the same instance. O(chores). */
export function generate(family: Family, options: GenerateOptions = {}): Instance {
  if (!FAMILIES.includes(family))
    throw new InputError(`there is no family ${quote(family)}. Use ${FAMILIES.join(", ")}.`);
  const { draw, leastChores = 0, takes = [] }: Recipe = RECIPES[family];
  for (const option of ["agents", "maxCost"] as const) {
    if (options[option] !== undefined && !takes.includes(option)) {
      throw new InputError(`the family ${quote(family)} has no such setting. Leave it out.`, { field: option });
    }
  }
  const { chores = 100, seed = 1, agents = 3, maxCost = 100 } = options;
  requireWhole("chores", chores, leastChores, LIMITS.chores);
  requireWhole("seed", seed, 0, Number.MAX_SAFE_INTEGER);
  requireWhole("agents", agents, 2, LIMITS.agents);
  requireWhole("maxCost", maxCost, 3, 1e15);
  const sketch = new Sketch(chores, seeded(seed));
  draw(sketch, { chores, seed, agents, maxCost });
  return sketch.shuffled();
}

function requireWhole(field: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(`expected a whole number from ${least} to ${most}, not ${value}.`, { field });
}
