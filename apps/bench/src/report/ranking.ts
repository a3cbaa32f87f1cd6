import { KINDS, type Kind, PHASES, type Phase } from "../cell.js";
import type { Comparison } from "../compare.js";
import { hasOurFormula, hasOurSolver, type Row } from "../measure.js";
import { geometricMean, groupsOf, type Summary } from "../statistics.js";

/** Runs of the same code differ by about this much, so a smaller ratio names no winner. */
export const NOISE = 1.3;
/** No clock that we use tells less. */
const LEAST_MS = 0.001;

export interface Standing {
  readonly name: string;
  readonly rows: readonly Row[];
  /** For each instance of the league, the time of a confirmed verdict in milliseconds. */
  readonly times: readonly (number | undefined)[];
  readonly solved: number;
  /** Geometric means of the median, fastest and slowest run. An unsolved instance counts as twice the time limit. */
  readonly mean: Summary;
  /** The arithmetic mean, likewise. */
  readonly par2: number;
  /** Geometric means over the solved instances. */
  readonly stages: Partial<Record<Phase, number>>;
}

/** The contenders on one kind of instance, in the order in which they were named. */
export interface League {
  readonly kind: Kind;
  readonly instances: readonly string[];
  readonly standings: readonly Standing[];
  /** `orient` with nothing named. It seldom builds a formula, so it is not ranked. */
  readonly reference?: Standing;
}

export function contenderName({ reduction, solver }: Row): string {
  if (reduction === "orient") return solver === "default" ? "orient" : `orient + ${solver}`;
  return reduction === "cnf" ? solver : `${reduction} + ${solver}`;
}

export function instanceName({ family, chores, seed, kind }: Row): string {
  const size = `${chores.toLocaleString("en")} ${kind === "formulas" ? "clauses" : "chores"}`;
  return `${family} (${size}${(seed ?? 1) === 1 ? "" : `, seed ${seed}`})`;
}

/** A contender that was wrong once is not ranked. Nor is any other with the same plug-in, if its partner then was ours. */
export function withoutCulprits(rows: readonly Row[], { disagreements }: Comparison): Row[] {
  const culprits = disagreements.flatMap((each) => each.culprits);
  const sharesBlame = (row: Row, culprit: Row) =>
    (row.reduction === culprit.reduction || hasOurFormula(culprit)) &&
    (row.solver === culprit.solver || hasOurSolver(culprit)) &&
    (!hasOurFormula(culprit) || !hasOurSolver(culprit) || contenderName(row) === contenderName(culprit));
  return rows.filter((row) => !culprits.some((culprit) => sharesBlame(row, culprit)));
}

export function leaguesOf(rows: readonly Row[], timeLimit: number): League[] {
  return KINDS.flatMap((kind) => {
    const own = rows.filter((row) => row.kind === kind && row.status !== "not applicable");
    const instances = Array.from(new Set(own.map(instanceName)));
    const all = groupsOf(own, contenderName).map(([name, cells]) => standingOf(name, cells, instances, timeLimit));
    const reference = all.find(({ name }) => name === "orient");
    return own.length === 0 ? [] : { kind, instances, standings: all.filter((each) => each !== reference), reference };
  });
}

function standingOf(name: string, rows: readonly Row[], instances: readonly string[], timeLimit: number): Standing {
  const solved = rows.filter(({ confirmed }) => confirmed);
  const totalAt = new Map(solved.map((row) => [instanceName(row), row.total]));
  const penalised = (statistic: keyof Summary) =>
    instances.map((instance) => Math.max(totalAt.get(instance)?.[statistic] ?? 2000 * timeLimit, LEAST_MS));
  const stages = PHASES.flatMap((phase) => {
    const medians = solved.flatMap((row) => (row[phase] ? Math.max(row[phase].median, LEAST_MS) : []));
    return medians.length > 0 ? [[phase, geometricMean(medians)]] : [];
  });
  return {
    name,
    rows,
    times: instances.map((instance) => totalAt.get(instance)?.median),
    solved: totalAt.size,
    mean: {
      median: geometricMean(penalised("median")),
      min: geometricMean(penalised("min")),
      max: geometricMean(penalised("max")),
    },
    par2: penalised("median").reduce((sum, time) => sum + time) / instances.length,
    stages: Object.fromEntries(stages),
  };
}

/** By instances solved, and then by mean time. */
export function ranked(standings: readonly Standing[]): Standing[] {
  return standings.toSorted((x, y) => y.solved - x.solved || x.mean.median - y.mean.median);
}
