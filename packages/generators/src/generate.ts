import { type Amount, type Instance, LIMITS } from "@efx-orient/model";
import { decimalsOf, invalid, quote } from "@efx-orient/model/internal";
import { type Random, seeded } from "@efx-orient/sat/internal/random";
import {
  contradiction,
  costlyGrid,
  dense,
  grid,
  path,
  planted,
  star,
  threshold,
  uniform,
  untidy,
  untidyNone,
} from "./graph-families.js";
import { equalHousehold, household, similarHousehold, team } from "./households.js";
import { complete, noPartition, partition, skewed } from "./multigraph-families.js";
import { withSeededCosts } from "./seeded-costs.js";
import { Sketch } from "./sketch.js";
import { randomThreeSat } from "./three-sat.js";

/** The options of `generate`. A family refuses those that are not for it. */
export interface GenerateOptions {
  /** Exactly this many. Defaults to 100. */
  readonly chores?: number;
  /** Defaults to 1. */
  readonly seed?: number;
  /** For `complete`, `skewed`, `team` and the households, where it defaults to 3. For `random` it defaults to the chores. */
  readonly agents?: number;
  /** For the families that take `agents`, and for `partition` and `no-partition`. Defaults to 100, and for `random` to 9. */
  readonly maxCost?: number;
  /** For `planted`: how many agents can do each chore. Defaults to 2. */
  readonly owners?: number;
  /** For `team`: how many in 100 cells are blank. Defaults to 30. */
  readonly blanks?: number;
  /** For `team`: each agent's share is from 1 to this. Defaults to 1. */
  readonly maxShare?: number;
  /** For `random`: how many in 100 ends are free. Defaults to 50. */
  readonly free?: number;
  /** For `random`: how many in 100 chores are self-loops. Defaults to 0. */
  readonly loops?: number;
  /** For `random`: the agents and chores, which keep their names and order and get seeded costs. */
  readonly graph?: Instance;
  /** For `random`: each cost is one of these, all equally likely, in place of `free` and `maxCost`. */
  readonly values?: readonly Amount[];
  /** For `random`: whether a chore costs the same at all its ends. */
  readonly symmetric?: boolean;
}

/** A kind of seeded instance. */
export type Family =
  | "planted"
  | "threshold"
  | "contradiction"
  | "path"
  | "star"
  | "grid"
  | "costly-grid"
  | "dense"
  | "random"
  | "untidy"
  | "untidy-none"
  | "complete"
  | "skewed"
  | "partition"
  | "no-partition"
  | "household"
  | "similar-household"
  | "equal-household"
  | "3sat"
  | "team";

type Settings = Required<Omit<GenerateOptions, "graph" | "values" | "symmetric">>;

interface Recipe {
  readonly leastChores?: number;
  readonly takes?: readonly (keyof GenerateOptions)[];
  /** The most ends that a chore has, if that is not 2. */
  width?(settings: Settings): number;
  draw(sketch: Sketch, settings: Settings): void;
}

const sized = (draw: (sketch: Sketch, agents: number, maxCost: number) => void): Recipe => ({
  draw: (sketch, { agents, maxCost }) => draw(sketch, agents, maxCost),
  takes: ["agents", "maxCost"],
});
const everyAgent = ({ agents }: Settings) => agents;

const RECIPES: Record<Family, Recipe> = {
  planted: { draw: (sketch, { owners }) => planted(sketch, owners), takes: ["owners"], width: ({ owners }) => owners },
  threshold: { draw: threshold },
  contradiction: { draw: contradiction, leastChores: 7 },
  path: { draw: path },
  star: { draw: star },
  grid: { draw: grid },
  "costly-grid": { draw: costlyGrid },
  dense: { draw: dense },
  random: {
    draw: (sketch, { agents, free, loops }) => uniform(sketch, agents, free, loops),
    takes: ["agents", "free", "loops", "graph", "maxCost", "values", "symmetric"],
  },
  untidy: { draw: untidy },
  "untidy-none": { draw: untidyNone, leastChores: 3 },
  complete: sized(complete),
  skewed: sized(skewed),
  partition: { draw: (sketch, { maxCost }) => partition(sketch, maxCost), leastChores: 4, takes: ["maxCost"] },
  "no-partition": { draw: (sketch, { maxCost }) => noPartition(sketch, maxCost), leastChores: 4, takes: ["maxCost"] },
  household: { ...sized(household), width: everyAgent },
  "similar-household": { ...sized(similarHousehold), width: everyAgent },
  "equal-household": { ...sized(equalHousehold), width: everyAgent },
  "3sat": { draw: randomThreeSat, leastChores: 4, width: () => 3 },
  team: {
    draw: (sketch, { agents, maxCost, blanks, maxShare }) => team(sketch, agents, maxCost, blanks, maxShare),
    takes: ["agents", "maxCost", "blanks", "maxShare"],
    width: everyAgent,
  },
};

const SETTINGS = Array.from(new Set(Object.values(RECIPES).flatMap(({ takes = [] }) => takes)));

/** The names that `generate` takes. */
export const FAMILIES = Object.keys(RECIPES) as readonly Family[];

/** A member of a family, with its chores in random order. The same arguments give the same instance. O(ends). */
export function generate(family: Family, options: GenerateOptions = {}): Instance {
  if (!FAMILIES.includes(family))
    throw invalid.option(`there is no family ${quote(family)}. Use ${FAMILIES.join(", ")}.`);
  const { draw, leastChores = 0, takes = [], width = () => 2 } = RECIPES[family];
  for (const option of SETTINGS) {
    if (options[option] !== undefined && !takes.includes(option)) {
      throw invalid.option(`the family ${quote(family)} has no such setting. Leave it out.`, { field: option });
    }
  }
  const {
    chores = 100,
    seed = 1,
    maxCost = 100,
    owners = 2,
    blanks = 30,
    maxShare = 1,
    free = 50,
    loops = 0,
  } = options;
  const { agents = family === "random" ? Math.max(chores, 2) : 3 } = options;
  requireWhole("chores", chores, leastChores, LIMITS.chores);
  requireWhole("seed", seed, 0, Number.MAX_SAFE_INTEGER);
  requireWhole("agents", agents, 2, LIMITS.agents);
  requireWhole("maxCost", maxCost, family === "random" ? 1 : 3, 1e15);
  requireWhole("owners", owners, 2, 100);
  requireWhole("blanks", blanks, 0, 99);
  requireWhole("maxShare", maxShare, 1, 1000);
  requireWhole("free", free, 0, 100);
  requireWhole("loops", loops, 0, 100);
  if (options.graph) {
    const field = (["chores", "agents", "loops"] as const).find((option) => options[option] !== undefined);
    if (field) throw invalid.option("the graph has its own. Leave it out.", { field });
    return withRandomCosts(options.graph, options, seeded(seed));
  }
  const settings = { chores, seed, agents, maxCost, owners, blanks, maxShare, free, loops };
  requireWhole("chores", chores, leastChores, Math.floor(LIMITS.ends / width(settings)));
  const sketch = new Sketch(chores, seeded(seed), width(settings));
  draw(sketch, settings);
  const hasOwnCosts = family === "random" && (options.maxCost ?? options.values ?? options.symmetric) !== undefined;
  return hasOwnCosts ? withRandomCosts(sketch.shuffled(), options, sketch.random) : sketch.shuffled();
}

/** A cost is free with the chance `free` and otherwise from 1 to `maxCost`, or else it is one of `values`. */
function withRandomCosts(graph: Instance, options: GenerateOptions, { below }: Random): Instance {
  const { free = 50, maxCost = 9, values, symmetric = false } = options;
  if (!values) return withSeededCosts(graph, () => (below(100) < free ? 0 : 1 + below(maxCost)), symmetric);
  const field = (["free", "maxCost"] as const).find((option) => options[option] !== undefined);
  if (field) throw invalid.option("the values say which costs there are. Leave it out.", { field });
  const costs = decimalsOf(values, "values");
  return withSeededCosts(graph, () => costs[below(costs.length)], symmetric);
}

function requireWhole(field: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalid.option(`expected a whole number from ${least} to ${most}, not ${value}.`, { field });
}
