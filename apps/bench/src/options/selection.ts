import { basename } from "node:path";
import type { InputFormat } from "@efx-orient/formats";
import { type Cell, type Contender, type Kind, specOf, type Timing } from "../cells/cell.js";
import { OF_GOODS } from "../cells/goods-families.js";
import { loadFamily } from "../cells/own-family.js";
import { OURS, type Part } from "../cells/plug-ins.js";
import { COUNTY_BORDERS, heAndTao, instancesIn, type Workload } from "../cells/workloads.js";

export interface Selection extends Timing {
  /** The families that run when none is named. */
  readonly suite?: string;
  readonly families?: string[];
  readonly sizes?: number[];
  readonly seeds: number[];
  readonly reductions?: string[];
  readonly sums?: string[];
  readonly solvers?: string[];
  /** The plug-ins that have failed their suite. No contender has one. */
  readonly faulty?: readonly { readonly part: Part; readonly plugIn: string }[];
  readonly files: string[];
  readonly format?: InputFormat;
  readonly mergeMirrors?: boolean;
  readonly fairness: Cell["fairness"];
  readonly goods?: boolean;
}

type Shape = Omit<Workload, "family">;

/** A family's instances at these sizes, or else at sizes where the contenders differ. */
type Shapes = (sizes?: readonly number[]) => Shape[];

const sized =
  (...usual: number[]): Shapes =>
  (sizes = usual) =>
    sizes.map((chores) => ({ chores }));
const withAgents =
  (counts: readonly number[], usual: readonly Shape[]): Shapes =>
  (sizes) =>
    sizes ? counts.flatMap((agents) => sizes.map((chores) => ({ agents, chores }))) : Array.from(usual);

/** From the least of these on, even the solver with the highest fixed cost spends most of its time on the formula. */
const graph = sized(3000, 9000, 27_000);
/** On these, `paper-pairwise` is quadratic in the chores. */
const smallGraph = sized(150, 300, 600);
const counties: Shapes = (sizes = [1000, 3000, 9000]) =>
  sized()(Array.from(new Set(sizes.map((size) => Math.min(size, COUNTY_BORDERS)))));
const household = withAgents([3, 5, 8, 12], [{ agents: 4, chores: 20 }]);
const complete = withAgents(
  [3, 4, 5, 8],
  [3, 4, 5, 8].map((agents) => ({ agents, chores: 50 })),
);
/** Two self-loops with up to 40 large numbers, or with more small ones. */
const partition: Shapes = (sizes = [42, 1002]) =>
  sizes.map((chores) => ({ chores, maxCost: chores > 42 ? 1000 : 1e12 }));

/** Those of 4 to 8 agents that have no more chores than the greatest size. */
const heTao: Shapes = (sizes = [Number.POSITIVE_INFINITY]) =>
  [4, 5, 6, 7, 8]
    .map((agents) => ({ agents }))
    .filter(({ agents }) => sizes.some((size) => heAndTao(agents).choreCount <= size));

const FAMILIES: Record<string, Shapes> = {
  planted: graph,
  threshold: graph,
  contradiction: graph,
  untidy: graph,
  "untidy-none": graph,
  random: graph,
  counties,
  grid: graph,
  path: smallGraph,
  star: smallGraph,
  dense: smallGraph,
  "costly-grid": graph,
  "planted-3": sized(10_000),
  "3sat": sized(700, 900),
  pigeonhole: sized(8, 10),
  household,
  "similar-household": household,
  "equal-household": household,
  "he-tao": heTao,
  partition,
  "no-partition": partition,
  complete,
  skewed: complete,
  ...Object.fromEntries(Object.keys(OF_GOODS).map((family) => [family, sized(300, 900, 2700)])),
};
export const ALL_FAMILIES = Object.keys(FAMILIES);

export const USUAL_REDUCTIONS = ["direct", "paper", "paper-pairwise"];
/** Each reduction with each encoding of "at most one". By themselves they have the ladder. */
const WITH_EACH_ENCODING = OURS.reduction.filter((name) => !name.endsWith("-ladder"));

/** The suites that compare contenders, each with its families. */
export const COMPARING_SUITES: Record<string, readonly string[]> = {
  paper: ["planted", "threshold", "contradiction", "untidy", "counties", "star", "dense"],
  "at-most-one": ["planted", "untidy", "counties", "star", "dense"],
  owners: ["planted-3", "3sat", "pigeonhole"],
  hubs: ["household", "similar-household", "equal-household", "he-tao", "complete", "skewed"],
  goods: Object.keys(OF_GOODS),
};

/** Named files replace the suite's families, but not those that the user names too. */
export async function workloadsOf({
  suite = "paper",
  families,
  sizes,
  seeds,
  files,
  format,
  mergeMirrors,
  goods,
  fairness,
}: Selection): Promise<Workload[]> {
  const chosen = families ?? (files.length > 0 ? [] : COMPARING_SUITES[suite]);
  const membersOf = async (family: string): Promise<Workload[]> => {
    if (ALL_FAMILIES.includes(family)) return FAMILIES[family](sizes).map((shape) => ({ family, ...shape }));
    const own = await loadFamily(family);
    for (const size of sizes ?? own.sizes) await own.requireRepeatable(size, seeds[0]);
    const hasTwin = chosen.some(
      (other) => other !== family && (other === own.name || basename(other) === basename(family)),
    );
    return (sizes ?? own.sizes).map((chores) => ({ family: hasTwin ? family : own.name, module: family, chores }));
  };
  const members = (await Promise.all(chosen.map(membersOf))).flat();
  const generated = members.flatMap((member) => seeds.map((seed): Workload => ({ ...member, seed })));
  const nameOf = (file: string) =>
    files.some((other) => other !== file && basename(other) === basename(file)) ? file : basename(file);
  const read = files.map((file) => instancesIn({ family: nameOf(file), file, reading: { format, mergeMirrors } }));
  const all = generated.concat((await Promise.all(read)).flat());
  // Each comes as goods and then as chores, for the figure of the separation.
  const asChores = suite === "goods" && files.length === 0 && ["efx0", "ef1"].includes(fairness) ? all : [];
  return goods ? all.map((workload): Workload => ({ ...workload, goods })).concat(asChores) : all;
}

export function contendersOf(selection: Selection, kind: Kind): Contender[] {
  const isSound = (contender: Contender) =>
    !selection.faulty?.some(({ part, plugIn }) => specOf(contender, part) === plugIn);
  return candidatesOf(selection, kind).filter(isSound);
}

/** By default, each of ours that can take this kind of instance, and otherwise those that the user names. */
function candidatesOf({ suite, reductions, sums, solvers, fairness, goods }: Selection, kind: Kind): Contender[] {
  const general = solvers ?? OURS.solver.filter((solver) => solver !== "scc");
  const pipelines = (ways: readonly string[], names: readonly string[]) =>
    ways.flatMap((reduction) => names.map((solver): Contender => ({ kind: "pipeline", reduction, solver })));
  const orient: Contender[] = reductions || solvers ? [] : [{ kind: "orient" }];
  if (goods && kind !== "goods" && kind !== "formulas") return [{ kind: "orient" }];
  switch (kind) {
    case "goods": {
      const names = solvers ?? ["minisat", "cadical"];
      const encodings = (sums ?? (reductions ? [] : OURS.sums)).flatMap((each) =>
        names.map((solver): Contender => ({ kind: "sums", sums: each, solver })),
      );
      const baseline: Contender[] = fairness === "ef1" ? orient : orient.concat({ kind: "textbook" });
      return (reductions || solvers || sums ? orient : baseline).concat(pipelines(reductions ?? [], names), encodings);
    }
    case "two owners":
      if (suite === "at-most-one") return pipelines(reductions ?? WITH_EACH_ENCODING, solvers ?? ["scc", "cadical"]);
      return pipelines(reductions ?? USUAL_REDUCTIONS, solvers ?? OURS.solver).concat(orient);
    case "more owners":
      return pipelines(reductions ?? ["direct"], general).concat(orient);
    case "formulas":
      return (solvers ?? OURS.solver).map((solver) => ({ kind: "formula", solver }));
    case "hubs": {
      const names = solvers ?? (reductions && !sums ? [] : ["minisat", "cadical"]);
      const encodings = (sums ?? (reductions || solvers ? [] : OURS.sums)).flatMap((each) =>
        names.map((solver): Contender => ({ kind: "sums", sums: each, solver })),
      );
      if (sums) return encodings;
      const baseline: Contender[] =
        fairness === "ef1" ? [{ kind: "orient" }] : [{ kind: "orient" }, { kind: "textbook" }];
      return baseline.concat(
        names.map((solver) => ({ kind: "orient", solver })),
        encodings,
      );
    }
  }
}
