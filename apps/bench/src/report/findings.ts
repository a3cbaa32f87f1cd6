import { counted } from "@efx-orient/model/internal";
import { specOf } from "../cells/cell.js";
import { hasOurFormula, hasOurSolver, type Row } from "../cells/measure.js";
import { type Estimate, geometricMean } from "../cells/statistics.js";
import type { Entrant } from "../options/entrants.js";
import { type Comparison, tally } from "../suites/comparison/compare.js";
import { intervalText, milliseconds, ratioText } from "./columns.js";
import {
  clauseRatio,
  instanceName,
  isReference,
  type League,
  pipelinesIn,
  ranked,
  reductionOf,
  type Standing,
  solverOf,
  timeRatio,
} from "./ranking.js";

const withInterval = (ratio: Estimate) =>
  ratio.low === undefined ? ratioText(ratio.value) : `${ratioText(ratio.value)} (${intervalText(ratio)})`;
const isBelowOne = ({ high = 1 }: Estimate) => high < 1;
const isAboveOne = ({ low = 1 }: Estimate) => low > 1;
const allOf = (names: readonly string[]) => new Intl.ListFormat("en-GB").format(names);

/** One sentence on a user's plug-in with its best partner, against the best of ours with the same partner. */
export function againstOurs(league: League, { part, spec, name }: Entrant): string[] {
  const [nameOf, partnerOf] = part === "solver" ? [solverOf, reductionOf] : [reductionOf, solverOf];
  const own = ranked(league.standings).find(({ rows }) => specOf(rows[0].contender, part) === spec);
  if (!own) return [];
  const [row] = own.rows;
  const isOurs = part === "solver" ? hasOurSolver : hasOurFormula;
  const rival = ranked(pipelinesIn(league)).find(
    ({ rows }) => isOurs(rows[0]) && partnerOf(rows[0]) === partnerOf(row),
  );
  if (!rival) return [`${name} has none of ours to be compared with. Name one beside it.`];

  const opening = row.contender.kind === "formula" ? name : `With ${partnerOf(row)}, ${name}`;
  const time = `takes ${withInterval(timeRatio(own, rival))} times as long as ${nameOf(rival.rows[0])}, the best of ours`;
  const clauses = part === "solver" ? undefined : clauseRatio(own, rival);
  const empty = own.rows.filter((each) => each.clauses === 0).length;
  const apart = empty > 0 ? `, apart from ${counted(empty, "instance")} where it makes none` : "";
  const size = clauses ? `, and makes ${withInterval(clauses)} times its clauses${apart}` : "";
  const solved =
    own.solved === rival.solved ? "" : `; it solves ${counted(own.solved, "instance")} against ${rival.solved}`;
  const families = Array.from(new Set(own.outcomes.map(({ family }) => family)));
  const [wins, losses] = [isBelowOne, isAboveOne].map(
    (isClear) => allOf(families.filter((family) => isClear(timeRatio(own, rival, family)))) || "no family",
  );
  return [`${opening} ${time}${size}${solved}; it clearly wins on ${wins}, and loses on ${losses}.`];
}

/**
 * What the ranking shows beyond doubt. Solvers are compared with the first that was named, under the first reduction,
 * and reductions likewise. So two runs make the same comparisons, whoever wins.
 */
export function findingsOn(league: League): string[] {
  const [first, ...others] = pipelinesIn(league);
  if (!first) return [];
  const [reduction, solver] = [reductionOf(first.rows[0]), solverOf(first.rows[0])];
  const way = first.rows[0].contender.kind === "sums" ? "encoding of sums" : "reduction";
  const against = (varied: typeof solverOf, fixed: typeof solverOf, opening: string) => {
    const rivals = others.filter(({ rows }) => fixed(rows[0]) === fixed(first.rows[0]));
    return OUTCOMES.flatMap((outcome) => {
      const names = rivals.filter((rival) => outcomeOf(first, rival) === outcome).map(({ rows }) => varied(rows[0]));
      return names.length > 0 ? `${opening} ${outcome} than ${allOf(names)}.` : [];
    });
  };
  const ofSolver =
    league.kind === "formulas" ? `The solver ${solver}` : `With the ${way} ${reduction}, the solver ${solver}`;
  return against(solverOf, reductionOf, ofSolver).concat(
    against(reductionOf, solverOf, `With the solver ${solver}, the ${way} ${reduction}`),
  );
}

const OUTCOMES = ["solves more instances", "is faster", "is slower", "solves fewer instances"] as const;

function outcomeOf(one: Standing, other: Standing): (typeof OUTCOMES)[number] | undefined {
  if (one.solved !== other.solved)
    return one.solved > other.solved ? "solves more instances" : "solves fewer instances";
  const ratio = timeRatio(one, other);
  return isBelowOne(ratio) ? "is faster" : isAboveOne(ratio) ? "is slower" : undefined;
}

/** The files have them all. */
const MOST_FAULTS_SHOWN = 5;

/** Whether the verdicts agree, and what went wrong. */
export function verdictsOn(comparison: Comparison): string[] {
  const { agree, wrong, undecided, unconfirmed } = tally(comparison);
  const name = (row: Row) => `${instanceName(row)}, ${reductionOf(row)} with ${solverOf(row)}`;
  const crashes = comparison.rows
    .filter(({ status }) => status === "crashed")
    .map((row) => `Crashed: ${name(row)}: ${row.note}`);
  const lies = comparison.disagreements.map(
    ({ culprits: [row], file }) =>
      `DISAGREEMENT: ${name(row)}: ${row.status === "none" ? "it says none, but a fair orientation exists" : row.note}. Shrunk instance: ${file}`,
  );
  const some = (lines: string[]) =>
    lines.length > MOST_FAULTS_SHOWN
      ? lines.slice(0, MOST_FAULTS_SHOWN).concat(`… and ${lines.length - MOST_FAULTS_SHOWN} more.`)
      : lines;
  const summary = `${agree} cells agree, ${wrong} disagree, and ${undecided} reached no verdict.`;
  const doubt = `${unconfirmed} more said "none" and ${unconfirmed > 1 ? "are" : "is"} UNCONFIRMED: no other solver reached a verdict within the time limit.`;
  const unranked = wrong > 0 ? "What gave a wrong answer is not ranked." : [];
  return [some(crashes), some(lies), summary, unranked, unconfirmed > 0 ? doubt : []].flat();
}

const HOUSEHOLDS = ["household", "similar-household", "equal-household"];

/** A cell that ran out of time counts as the time limit. */
export function againstTextbook(rows: readonly Row[], timeLimit: number): string[] {
  const isComplete = ({ workload }: Row) => !workload.goods && ["complete", "skewed"].includes(workload.family);
  const textbook = new Map(
    rows.filter(({ contender }) => contender.kind === "textbook").map((row) => [instanceName(row), row]),
  );
  const groups = [
    ["Goods", ({ kind }: Row) => kind === "goods"],
    ["Households", ({ workload }: Row) => !workload.goods && HOUSEHOLDS.includes(workload.family)],
    ["Solvable complete multigraphs", (row: Row) => isComplete(row) && row.status === "found"],
    ["Unsolvable complete multigraphs", (row: Row) => isComplete(row) && row.status === "none"],
  ] as const;
  const timeOf = ({ total }: Row) => total?.median ?? 1000 * timeLimit;
  return groups.flatMap(([name, isInGroup]) => {
    const pairs = rows
      .filter((row) => isReference(row) && isInGroup(row))
      .flatMap((row) => {
        const theirs = textbook.get(instanceName(row));
        return theirs ? [[row, theirs]] : [];
      });
    if (pairs.length === 0) return [];
    const [ours, theirs] = [0, 1].map((side) => geometricMean(pairs.map((pair) => timeOf(pair[side]))));
    return `${name}, geometric mean of ${pairs.length}: orient ${milliseconds(ours)} ms, HiGHS on the textbook program ${milliseconds(theirs)} ms, ratio ${(theirs / ours).toFixed(1)}.`;
  });
}
