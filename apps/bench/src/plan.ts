import { basename } from "node:path";
import type { Fairness } from "@efx-orient/model";
import type { Contender, Timing } from "./cell.js";
import { REDUCTION_NAMES, SOLVER_NAMES } from "./plugins.js";
import type { Workload } from "./workloads.js";

export interface Selection extends Timing {
  readonly families?: string[];
  readonly sizes?: number[];
  readonly seeds: number[];
  readonly reductions?: string[];
  readonly solvers?: string[];
  readonly files: string[];
  readonly fairness: Fairness;
}

const GRAPH_FAMILIES = ["planted", "threshold", "contradiction", "path", "star", "grid", "dense", "counties"];
const HOUSEHOLDS = ["household", "similar-household", "equal-household"];
const HUB_FAMILIES = ["partition", "no-partition", "complete", "skewed"].concat(HOUSEHOLDS);
/** `planted-3` is `planted` with three owners for each chore. */
const WIDE_FAMILIES = ["planted-3", "3sat"];
export const ALL_FAMILIES = GRAPH_FAMILIES.concat(WIDE_FAMILIES, HUB_FAMILIES, "costly-grid");

const GRAPH_SIZES = [60, 600];
const COMPLETE_SIZES = [50];
const COMPLETE_AGENTS = [3, 4, 5, 8];
const HOUSEHOLD_AGENTS = [3, 5, 8, 12];
/** Two self-loops with 40 large numbers, and with 1,000 small ones. */
const PARTITIONS = [
  { chores: 42, maxCost: 1e12 },
  { chores: 1002, maxCost: 1000 },
];

/** Named files replace the default families, but not those that the user names too. */
export function workloadsOf({ families, sizes, seeds, files }: Selection): Workload[] {
  const shapes = (family: string): Omit<Workload, "family">[] => {
    if (family === "counties") return [{}];
    if (family.endsWith("partition"))
      return sizes?.map((chores) => ({ chores, maxCost: chores > 42 ? 1000 : 1e12 })) ?? PARTITIONS;
    if (!HUB_FAMILIES.includes(family)) return (sizes ?? GRAPH_SIZES).map((chores) => ({ chores }));
    return (HOUSEHOLDS.includes(family) ? HOUSEHOLD_AGENTS : COMPLETE_AGENTS).flatMap((agents) =>
      (sizes ?? COMPLETE_SIZES).map((chores) => ({ agents, chores })),
    );
  };
  const chosen = families ?? (files.length > 0 ? [] : sizes ? GRAPH_FAMILIES : ALL_FAMILIES);
  const generated = chosen.flatMap((family) =>
    shapes(family).flatMap((shape) => seeds.map((seed): Workload => ({ family, ...shape, seed }))),
  );
  return generated.concat(files.map((file) => ({ family: basename(file), file })));
}

/** Reductions decide only instances without hubs. With hubs, a general solver competes only when it is named. */
export function contendersOf(
  { reductions, solvers, fairness }: Selection,
  hasHubs: boolean,
  isGraph: boolean,
): Contender[] {
  if (!hasHubs && !isGraph) {
    const general = (solvers ?? SOLVER_NAMES).filter((solver) => solver !== "scc");
    return general
      .map((solver): Contender => ({ kind: "pipeline", reduction: "direct", solver }))
      .concat({ kind: "orient" });
  }
  if (!hasHubs) {
    return (reductions ?? REDUCTION_NAMES).flatMap((reduction) =>
      (solvers ?? SOLVER_NAMES).map((solver) => ({ kind: "pipeline", reduction, solver })),
    );
  }
  const named = (solvers ?? [])
    .filter((solver) => solver !== "scc")
    .map((solver): Contender => ({ kind: "orient", solver }));
  const baseline: Contender[] = fairness === "ef1" ? [{ kind: "orient" }] : [{ kind: "orient" }, { kind: "textbook" }];
  return baseline.concat(named);
}
