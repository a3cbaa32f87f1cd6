import type { Kind } from "../cell.js";
import { type Comparison, tally } from "../compare.js";
import type { Row } from "../measure.js";
import { geometricMean } from "../statistics.js";
import { milliseconds } from "./columns.js";
import { contenderName, fastestAt, instanceName, type League, type Standing } from "./ranking.js";

/** Runs of the same code differ by about this much, so a smaller ratio names no winner. */
export const NOISE = 1.3;

export const TITLES: Record<Kind, string> = {
  "two owners": "Two possible owners (2SAT)",
  "more owners": "Three or more possible owners (SAT)",
  hubs: "Households and other instances with hubs",
  formulas: "Formulas",
};

export const LEGEND =
  'PAR-2 is the mean time, with each unsolved instance counted as twice the time limit. The virtual best picks the fastest contender for each instance. "orient" is the library with nothing named, so it simplifies and chooses for itself. A reduction or an encoding of sums + a solver is the whole formula, from encoding to decoding.';

export function rankingTable({ standings, virtualBest, instances }: League): string[][] {
  const wins = (standing: Standing) => instances.filter((_, at) => fastestAt(standings, at) === standing).length;
  const line = ({ name, solved, par2 }: League["virtualBest"], fastest = "") => [
    name,
    `${solved}/${instances.length}`,
    milliseconds(par2),
    fastest,
  ];
  return [["contender", "solved", "PAR-2 ms", "fastest on"]].concat(
    standings.map((standing) => line(standing, String(wins(standing)))),
    [line(virtualBest)],
  );
}

/** Which contender, solver and reduction to use for this kind of instance. */
export function findingsOn({ kind, standings, instances }: League): string[] {
  const plain = standings.filter(({ row }) => row.reduction !== "orient" && row.reduction !== "textbook");
  const sentences = plain.length === standings.length ? [] : verdict("Overall", standings, ({ name }) => name);
  if (plain.length === 0) return sentences;
  const [best] = plain;
  const solvers = plain.filter(({ row }) => row.reduction === best.row.reduction);
  const reductions = plain.filter(({ row }) => row.solver === best.row.solver);
  const exceptions = instances.flatMap((instance, at) => {
    const fastest = fastestAt(solvers, at);
    const ratio = (best.times[at] ?? Number.POSITIVE_INFINITY) / Number(fastest?.times[at]);
    return fastest && ratio > NOISE ? `${fastest.row.solver} on ${instance}` : [];
  });
  return sentences.concat(
    verdict("Among solvers", solvers, ({ row }) => row.solver),
    exceptions.length > 0
      ? `But ${best.row.solver} is beaten by ${exceptions.slice(0, 3).join(", and by ")}${exceptions.length > 3 ? ", and on more" : ""}.`
      : [],
    verdict(
      `Among ${kind === "hubs" ? "encodings of sums" : "reductions"}, with ${best.row.solver}`,
      reductions,
      ({ row }) => row.reduction,
    ),
  );
}

/** Compares the first of `ranked` with each of the others, on the instances that both solve. */
function verdict(opening: string, ranked: readonly Standing[], nameOf: (standing: Standing) => string): string[] {
  const [first, ...rest] = ranked;
  if (rest.length === 0 || first.solved === 0) return [];
  const others = rest.map((other) => {
    const ratios = first.times.flatMap((time, at) => (time && other.times[at] ? other.times[at] / time : []));
    const ratio = geometricMean(ratios);
    const missed = first.solved - other.solved;
    const isLevel = missed === 0 && ratio < NOISE && ratio > 1 / NOISE;
    const time = `takes ${ratio >= 10 ? Math.round(ratio) : ratio.toFixed(1)} times as long`;
    const phrase =
      missed === 0 ? time : ratios.length === 0 ? "solves none" : `solves ${missed} fewer and ${time} on the rest`;
    return { name: nameOf(other), isLevel, phrase };
  });
  const level = others.filter(({ isLevel }) => isLevel).map(({ name }) => name);
  const behind = others.filter(({ isLevel }) => !isLevel).slice(0, opening === "Overall" ? 1 : 3);
  const lead = level.length > 0 ? `${nameOf(first)} is level with ${level.join(" and ")}` : `${nameOf(first)} is best`;
  return [`${opening}, ${lead}${behind.map(({ name, phrase }) => `; ${name} ${phrase}`).join("")}.`];
}

/** Whether the verdicts agree, and what went wrong. */
export function faults(comparison: Comparison, timeLimit: number): string[] {
  const { agree, wrong, undecided } = tally(comparison);
  const name = (row: Row) => `${instanceName(row)}, ${row.reduction} with ${row.solver}`;
  const crashes = comparison.rows
    .filter(({ status }) => status === "crashed")
    .map((row) => `Crashed: ${name(row)}: ${row.note}`);
  const lies = comparison.disagreements.map(
    ({ culprits: [row], file }) =>
      `DISAGREEMENT: ${name(row)}: ${row.status === "none" ? "it says none, but a fair orientation exists" : row.note}. Shrunk instance: ${file}`,
  );
  const summary = `${agree} cells agree, ${wrong} disagree, and ${undecided} reached no verdict.`;
  return [againstTextbook(comparison.rows, timeLimit), crashes, lies, summary].flat();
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
