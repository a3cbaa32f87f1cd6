import { listed } from "@efx-orient/model/internal";
import { type Comparison, tally } from "../compare.js";
import type { Row } from "../measure.js";
import { geometricMean } from "../statistics.js";
import { milliseconds } from "./columns.js";
import { contenderName, instanceName, type League, NOISE, type Standing } from "./ranking.js";

/**
 * What the ranking's table shows beyond doubt. Solvers are compared with the first that was named, under the first
 * reduction, and reductions likewise. So two runs make the same comparisons, whoever wins.
 */
export function findingsOn({ kind, standings }: League): string[] {
  const plain = standings.filter(({ rows }) => !["orient", "textbook"].includes(rows[0].reduction));
  if (plain.length === 0) return [];
  const [first, ...others] = plain;
  const { reduction, solver } = first.rows[0];
  const way = kind === "hubs" ? "encoding of sums" : "reduction";
  const against = (varied: "solver" | "reduction", fixed: "solver" | "reduction", opening: string) => {
    const rivals = others.filter(({ rows }) => rows[0][fixed] === first.rows[0][fixed]);
    return OUTCOMES.flatMap((outcome) => {
      const names = rivals.filter((rival) => outcomeOf(first, rival) === outcome).map(({ rows }) => rows[0][varied]);
      return names.length > 0 ? `${opening} ${outcome} than ${listed(names, String)}.` : [];
    });
  };
  return against(
    "solver",
    "reduction",
    kind === "formulas" ? `The solver ${solver}` : `With the ${way} ${reduction}, the solver ${solver}`,
  ).concat(against("reduction", "solver", `With the solver ${solver}, the ${way} ${reduction}`));
}

const OUTCOMES = ["solves more instances", "is faster", "is slower", "solves fewer instances"] as const;

/** A time counts only if the means differ by more than the noise, and the ranges of repeated runs do not overlap. */
function outcomeOf(one: Standing, other: Standing): (typeof OUTCOMES)[number] | undefined {
  if (one.solved !== other.solved)
    return one.solved > other.solved ? "solves more instances" : "solves fewer instances";
  if (![one, other].every(({ rows }) => rows.some(({ runs }) => runs > 1))) return undefined;
  const isAhead = ({ mean }: Standing, behind: Standing) =>
    NOISE * mean.median < behind.mean.median && mean.max < behind.mean.min;
  return isAhead(one, other) ? "is faster" : isAhead(other, one) ? "is slower" : undefined;
}

/** Whether the verdicts agree, and what went wrong. */
export function faults(comparison: Comparison, timeLimit: number): string[] {
  const { agree, wrong, undecided, unconfirmed } = tally(comparison);
  const name = (row: Row) => `${instanceName(row)}, ${row.reduction} with ${row.solver}`;
  const crashes = comparison.rows
    .filter(({ status }) => status === "crashed")
    .map((row) => `Crashed: ${name(row)}: ${row.note}`);
  const lies = comparison.disagreements.map(
    ({ culprits: [row], file }) =>
      `DISAGREEMENT: ${name(row)}: ${row.status === "none" ? "it says none, but a fair orientation exists" : row.note}. Shrunk instance: ${file}`,
  );
  const summary = `${agree} cells agree, ${wrong} disagree, and ${undecided} reached no verdict.`;
  const doubt = `${unconfirmed} more said "none" and ${unconfirmed > 1 ? "are" : "is"} UNCONFIRMED: no other solver reached a verdict within the time limit.`;
  return [againstTextbook(comparison.rows, timeLimit), crashes, lies, summary, unconfirmed > 0 ? doubt : []].flat();
}

/** A cell that ran out of time counts as the time limit. */
function againstTextbook(rows: readonly Row[], timeLimit: number): string[] {
  const isComplete = (row: Row) => /^(complete|skewed) of/.test(row.family);
  const groups = [
    ["Households", (row: Row) => row.family.includes("household of")],
    ["Solvable complete multigraphs", (row: Row) => isComplete(row) && row.status === "found"],
    ["Unsolvable complete multigraphs", (row: Row) => isComplete(row) && row.status === "none"],
  ] as const;
  const timeOf = ({ total }: Row) => total?.median ?? 1000 * timeLimit;
  return groups.flatMap(([name, isInGroup]) => {
    // The textbook's cell follows ours.
    const pairs = rows.flatMap((row, at) =>
      contenderName(row) === "orient" && isInGroup(row) && rows[at + 1]?.solver === "highs"
        ? [[row, rows[at + 1]]]
        : [],
    );
    if (pairs.length === 0) return [];
    const [ours, theirs] = [0, 1].map((side) => geometricMean(pairs.map((pair) => timeOf(pair[side]))));
    return `${name}, geometric mean of ${pairs.length}: orient ${milliseconds(ours)} ms, HiGHS on the textbook program ${milliseconds(theirs)} ms, ratio ${(theirs / ours).toFixed(1)}.`;
  });
}
