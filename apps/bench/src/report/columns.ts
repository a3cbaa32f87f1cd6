import { grouped } from "@efx-orient/model/internal";
import { type Comparison, tally } from "../compare.js";
import type { Row } from "../measure.js";
import { geometricMean, type Summary } from "../statistics.js";

export function milliseconds(value: number): string {
  return value >= 100 ? grouped(Math.round(value)) : value.toFixed(value >= 10 ? 1 : 2);
}

const count = (value?: number) => (value === undefined ? "" : grouped(value));
const spread = (time?: Summary) =>
  time ? `${milliseconds(time.median)} ±${Math.round((50 * (time.max - time.min)) / (time.median || 1))}%` : "";

/** The table for people. A time is a median, ± half the range of its runs. */
export const COLUMNS: readonly { heading: string; isNumber?: boolean; of(row: Row): string }[] = [
  { heading: "family", of: (row) => row.family },
  { heading: "chores", isNumber: true, of: (row) => count(row.chores) },
  { heading: "seed", isNumber: true, of: (row) => String(row.seed ?? "") },
  { heading: "reduction", of: (row) => row.reduction },
  { heading: "solver", of: (row) => row.solver },
  { heading: "result", of: (row) => row.status },
  { heading: "variables", isNumber: true, of: (row) => count(row.variables) },
  { heading: "clauses", isNumber: true, of: (row) => count(row.clauses) },
  { heading: "encode ms", isNumber: true, of: (row) => spread(row.encode) },
  { heading: "solve ms", isNumber: true, of: (row) => spread(row.solve) },
  { heading: "decode ms", isNumber: true, of: (row) => spread(row.decode) },
  { heading: "peak MB", isNumber: true, of: (row) => count(row.peakBytes && Math.round(row.peakBytes / 1e6)) },
];

/** The findings, a sentence each. */
export function findings(comparison: Comparison, timeLimit: number): string[] {
  const { agree, wrong, undecided } = tally(comparison);
  const name = ({ family, chores, reduction, solver }: Row) =>
    `${family} (${grouped(chores)} chores), ${reduction} with ${solver}`;
  const crashes = comparison.rows
    .filter(({ status }) => status === "crashed")
    .map((row) => `Crashed: ${name(row)}: ${row.note}`);
  const faults = comparison.disagreements.map(
    ({ culprits: [row], file }) =>
      `DISAGREEMENT: ${name(row)}: ${row.status === "none" ? "it says none, but a fair orientation exists" : row.note}. Shrunk instance: ${file}`,
  );
  const summary = `${agree} cells agree, ${wrong} disagree, and ${undecided} reached no verdict.`;
  return [againstTextbook(comparison.rows, timeLimit), crashes, faults, summary].flat();
}

/** A cell that ran out of time counts as the time limit. */
function againstTextbook(rows: readonly Row[], timeLimit: number): string[] {
  const kinds = [
    ["Households", (row: Row) => row.family.includes("household of")],
    ["Solvable complete multigraphs", (row: Row) => /^(complete|skewed) of/.test(row.family) && row.status === "found"],
    [
      "Unsolvable complete multigraphs",
      (row: Row) => /^(complete|skewed) of/.test(row.family) && row.status === "none",
    ],
  ] as const;
  const timeOf = ({ total }: Row) => total?.median ?? 1000 * timeLimit;
  return kinds.flatMap(([name, isOfKind]) => {
    // The textbook's cell follows ours.
    const pairs = rows.flatMap((row, at) =>
      row.solver === "default" && isOfKind(row) && rows[at + 1]?.solver === "highs" ? [[row, rows[at + 1]]] : [],
    );
    if (pairs.length === 0) return [];
    const [ours, theirs] = [0, 1].map((side) => geometricMean(pairs.map((pair) => timeOf(pair[side]))));
    return `${name}, geometric mean of ${pairs.length}: orient ${milliseconds(ours)} ms, HiGHS on the textbook program ${milliseconds(theirs)} ms, ratio ${(theirs / ours).toFixed(1)}.`;
  });
}
