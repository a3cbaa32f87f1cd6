import { KINDS, type Kind, namesOf, PHASES, type Phase } from "../cells/cell.js";
import { hasOurFormula, hasOurSolver, type Row } from "../cells/measure.js";
import { type Estimate, geometricMean, groupsOf, meanRatio, sumOf } from "../cells/statistics.js";
import type { Comparison } from "../suites/comparison/compare.js";

export const RULE =
  "Contenders are ranked by the instances that they solved, and then by the geometric mean of their times, in which an unsolved instance counts as twice the time limit.";

/** Our clock tells no less. */
const LEAST_MS = 0.001;

/** How one contender did on one instance. */
interface Outcome {
  readonly family: string;
  /** Only for a confirmed verdict. */
  readonly row?: Row;
  /** The median of its samples, or twice the time limit. */
  readonly time: number;
}

export interface Standing {
  readonly name: string;
  readonly rows: readonly Row[];
  /** For each instance of the league. */
  readonly outcomes: readonly Outcome[];
  readonly solved: number;
  /** The geometric mean of the times, in milliseconds. */
  readonly mean: number;
  /** Their arithmetic mean, as SAT competitions give it. It plays no part in the ranking. */
  readonly par2: number;
  /** Geometric means over the solved instances. */
  readonly stages: Partial<Record<Phase, number>>;
}

/** The contenders on one kind of instance, in the order in which they were named. */
export interface League {
  readonly kind: Kind;
  readonly instances: readonly string[];
  readonly standings: readonly Standing[];
  /** `orient` with nothing named. It builds a formula only where it must, so it is not ranked. */
  readonly reference?: Standing;
}

export const reductionOf = (row: Row) => row.reductionName ?? namesOf(row.contender).reduction;
export const solverOf = (row: Row) => row.solverName ?? namesOf(row.contender).solver;

/** Whether it is `orient` with nothing named. */
export const isReference = ({ contender }: Row) => contender.kind === "orient" && contender.solver === undefined;

export function contenderName(row: Row): string {
  if (isReference(row)) return "orient";
  return row.contender.kind === "formula" ? solverOf(row) : `${reductionOf(row)} + ${solverOf(row)}`;
}

export function instanceName({ family, chores, seed, line, kind }: Row): string {
  const size = `${chores.toLocaleString("en")} ${kind === "formulas" ? "clauses" : "chores"}`;
  return `${family} (${size}${(seed ?? 1) === 1 ? "" : `, seed ${seed}`}${line ? `, line ${line}` : ""})`;
}

/** Those that are a formula and a solver, which `orient` and the textbook program are not. */
export function pipelinesIn({ standings }: League): Standing[] {
  return standings.filter(({ rows: [{ contender }] }) => contender.kind !== "orient" && contender.kind !== "textbook");
}

/** A contender that was wrong once is not ranked. Nor is any other with the same plug-in, if its partner then was ours. */
export function withoutCulprits({ rows, disagreements }: Comparison): Row[] {
  const isBlamedFor = (row: Row, culprit: Row) => {
    const [sameFormula, sameSolver] = [reductionOf, solverOf].map((nameOf) => nameOf(row) === nameOf(culprit));
    if (hasOurFormula(culprit) === hasOurSolver(culprit)) return sameFormula && sameSolver;
    return hasOurSolver(culprit) ? sameFormula : sameSolver;
  };
  const culprits = disagreements.flatMap((each) => each.culprits);
  return rows.filter((row) => !culprits.some((culprit) => isBlamedFor(row, culprit)));
}

export function leaguesOf(rows: readonly Row[], timeLimit: number): League[] {
  return KINDS.flatMap((kind) => {
    const own = rows.filter((row) => row.kind === kind && row.status !== "not applicable");
    const instances = groupsOf(own, instanceName).map(([, [row]]) => row);
    const all = groupsOf(own, contenderName).map(([name, cells]) => standingOf(name, cells, instances, timeLimit));
    const reference = all.find(({ rows }) => isReference(rows[0]));
    const standings = all.filter((each) => each !== reference);
    return own.length === 0 ? [] : { kind, instances: instances.map(instanceName), standings, reference };
  });
}

function standingOf(name: string, rows: readonly Row[], instances: readonly Row[], timeLimit: number): Standing {
  const solved = new Map(rows.filter(({ confirmed }) => confirmed).map((row) => [instanceName(row), row]));
  const outcomes = instances.map((instance): Outcome => {
    const row = solved.get(instanceName(instance));
    return { family: instance.family, row, time: Math.max(row?.total?.median ?? 2000 * timeLimit, LEAST_MS) };
  });
  const times = outcomes.map(({ time }) => time);
  const stages = PHASES.flatMap((phase) => {
    const medians = outcomes.flatMap(({ row }) => (row?.[phase] ? Math.max(row[phase].median, LEAST_MS) : []));
    return medians.length > 0 ? [[phase, geometricMean(medians)]] : [];
  });
  const [mean, par2] = [geometricMean(times), sumOf(times) / times.length];
  return { name, rows, outcomes, solved: solved.size, mean, par2, stages: Object.fromEntries(stages) };
}

/** By `RULE`. */
export function ranked(standings: readonly Standing[]): Standing[] {
  return standings.toSorted((x, y) => y.solved - x.solved || x.mean - y.mean);
}

const LEAST_INSTANCES = 3;

/**
 * One's geometric mean over the other's, on all instances or on one family. The interval comes from the ratios on the
 * single instances, so it covers the choice of those as well as the noise. With too few, it comes from the turns.
 */
export function timeRatio(one: Standing, other: Standing, family?: string): Estimate {
  const pairs = pairsOf(one, other, family);
  const overInstances = meanRatio(pairs.map(([own, theirs]) => own.time / theirs.time));
  if (pairs.length >= LEAST_INSTANCES) return overInstances;
  const turns = pairs.flat().reduce((least, { row }) => Math.min(least, row?.samples?.length ?? 0), Infinity);
  const inTurn = (turn: number) =>
    geometricMean(pairs.map(([own, theirs]) => Number(own.row?.samples?.[turn]) / Number(theirs.row?.samples?.[turn])));
  const { value } = overInstances;
  const overTurns = meanRatio(Array.from({ length: turns }, (_, turn) => inTurn(turn)));
  if (!overTurns.high) return { value };
  const factor = overTurns.high / overTurns.value;
  return { value, low: value / factor, high: value * factor };
}

/** Likewise for the clauses, on the instances that both solved and on which both have some: 0 has no logarithm. */
export function clauseRatio(one: Standing, other: Standing): Estimate | undefined {
  const ratios = pairsOf(one, other).flatMap(([{ row: own }, { row: theirs }]) =>
    own?.clauses && theirs?.clauses ? own.clauses / theirs.clauses : [],
  );
  if (ratios.length === 0) return undefined;
  return ratios.length >= LEAST_INSTANCES ? meanRatio(ratios) : { value: geometricMean(ratios) };
}

function pairsOf(one: Standing, other: Standing, family?: string): Outcome[][] {
  const pairs = one.outcomes.map((own, at) => [own, other.outcomes[at]]);
  return family === undefined ? pairs : pairs.filter(([own]) => own.family === family);
}
