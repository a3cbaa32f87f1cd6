import type { Kind } from "../cell.js";
import type { Comparison } from "../compare.js";
import type { Checking, Conformance } from "../conformance.js";
import type { Row, Times } from "../measure.js";
import { OURS } from "../plug-ins.js";
import { fittedExponent, groupsOf, summarise } from "../statistics.js";
import { milliseconds } from "./columns.js";
import { faults, findingsOn } from "./findings.js";
import { type League, leaguesOf, ranked, type Standing, withoutCulprits } from "./ranking.js";
import { type Growth, growthsOf, sizeFindings, sizeTable } from "./sizes.js";

/** What a reader needs to cite a run. */
export interface Provenance {
  readonly date: string;
  readonly machine: string;
  /** Ours, and each solver's. */
  readonly versions: Readonly<Record<string, string>>;
}

export interface Table {
  readonly caption: string;
  /** The first line has the headings. */
  readonly lines: readonly (readonly string[])[];
  /** So many columns hold names, and the rest hold numbers. */
  readonly nameColumns: number;
}

export interface Section {
  readonly title: string;
  readonly findings: readonly string[];
  readonly tables: readonly Table[];
  /** Set if it is only for the files. */
  readonly isDetail?: boolean;
  /** What its plots show. */
  readonly growths?: readonly Growth[];
  readonly league?: League;
}

/** What the terminal, the Markdown and the page all show. */
export interface Report {
  /** With the times of the report's clock. */
  readonly rows: readonly Row[];
  readonly sections: readonly Section[];
  /** Agreement, faults and changes, a sentence each. */
  readonly sentences: readonly string[];
  readonly method: string;
  readonly timeLimit: number;
}

const TITLES: Record<Kind, string> = {
  "two owners": "Time with two possible owners (2SAT)",
  "more owners": "Time with three or more possible owners (SAT)",
  hubs: "Time on households and other instances with hubs",
  formulas: "Time on formulas",
};

export function reportOn(
  comparison: Comparison,
  timeLimit: number,
  { date, machine, versions }: Provenance,
  remarks: readonly string[],
  conformance: readonly Conformance[],
  checkingOf: (row: Row) => Checking,
): Report {
  const usesCpu = isCpuSteadier(comparison.rows);
  const rows = comparison.rows.map((row) => (usesCpu ? { ...row, ...row.cpu } : row));
  const growths = growthsOf(rows);
  const caption =
    "Each family's largest instance. The clauses grow as chores^k and as agents^k, with k fitted over all its instances.";
  const ofSize: Section = {
    title: "Size of the formula",
    findings: sizeFindings(growths),
    tables: [{ caption, lines: sizeTable(growths), nameColumns: 2 }],
    growths,
  };
  const ofTime = leaguesOf(withoutCulprits(rows, comparison), timeLimit).map(
    (league): Section => ({
      title: TITLES[league.kind],
      findings: findingsOn(league),
      tables: gridOf(league).concat(rankingOf(league, checkingOf)),
      league,
    }),
  );
  const software = Object.entries(versions).map(([name, version]) => `${name}: ${version}`);
  return {
    rows,
    sections: (growths.length > 0 ? [ofSize] : []).concat(ofTime, conformance.map(sectionOnChecks)),
    sentences: remarks.concat(faults(comparison, timeLimit)),
    method: `Times are ${usesCpu ? "CPU time, which was steadier than the wall clock" : "by the wall clock"}, with a limit of ${timeLimit} s. Run on ${date.slice(0, 10)}, on ${machine}. Versions: ${software.join("; ")}.`,
    timeLimit,
  };
}

function sectionOnChecks({ plugIn, outcomes }: Conformance): Section {
  const lines = [["the check that it", "outcome"]].concat(outcomes.map(({ check, outcome }) => [check, outcome]));
  const table = { caption: `The conformance checks of ${plugIn}.`, lines, nameColumns: 2 };
  return { title: `Checks of ${plugIn}`, findings: [], tables: [table], isDetail: true };
}

/** CPU time misses what a solver does in another process, so it is used only where all the solvers are ours. */
function isCpuSteadier(rows: readonly Row[]): boolean {
  if (!rows.every(({ solver }) => OURS.solver.concat("default", "highs").includes(solver))) return false;
  const spreadOf = (timesOf: (row: Row) => Times | undefined) => {
    const totals = rows.flatMap((row) => timesOf(row)?.total ?? []);
    return summarise(totals.map(({ min, max }) => max / min))?.median ?? 1;
  };
  return spreadOf((row) => row.cpu) < spreadOf((row) => row);
}

/** Reductions down and solvers across, if there are several of each. */
function gridOf({ standings, instances }: League): Table[] {
  const plain = standings.filter(({ rows }) => !["orient", "textbook"].includes(rows[0].reduction));
  const solvers = groupsOf(plain, ({ rows }) => rows[0].solver).map(([solver]) => solver);
  const lines = groupsOf(plain, ({ rows }) => rows[0].reduction).map(([reduction, own]) =>
    [reduction].concat(
      solvers
        .map((solver) => own.find(({ rows }) => rows[0].solver === solver))
        .map((standing) => (standing ? milliseconds(standing.mean.median) : "")),
    ),
  );
  const caption = `Mean milliseconds from the instance to the owners, over ${instances.length} instances.`;
  return solvers.length > 1 && lines.length > 1
    ? [{ caption, lines: [["reduction"].concat(solvers)].concat(lines), nameColumns: 1 }]
    : [];
}

export function rankingOf({ standings, reference, instances }: League, checkingOf?: (row: Row) => Checking): Table {
  const order = ranked(standings);
  const line = ({ name, rows, solved, mean, par2, stages }: Standing, label = name) => [
    (checkingOf?.(rows[0]) ?? "fully checked") === "fully checked" ? label : `${label} (${checkingOf?.(rows[0])})`,
    `${solved}/${instances.length}`,
    milliseconds(mean.median),
    `${milliseconds(mean.min)}–${milliseconds(mean.max)}`,
    order.length > 0 ? (mean.median / order[0].mean.median).toFixed(1) : "",
    ...[stages.encode, stages.solve, stages.decode].map((time) => (time === undefined ? "" : milliseconds(time))),
    steepestOf(rows)?.toFixed(1) ?? "",
    milliseconds(par2),
  ];
  const headings = ["contender", "solved", "mean ms", "range", "÷ first", "encode", "solve", "decode", "k", "PAR-2"];
  return {
    caption:
      "Solved means a confirmed verdict. Means are geometric and PAR-2 is arithmetic, and both count an unsolved instance as twice the time limit. The range is from the fastest runs to the slowest. On its worst family, the time grows as chores^k." +
      (reference ? ' "orient" is the library with nothing named. It seldom builds a formula, and is not ranked.' : ""),
    lines: [headings].concat(
      order.map((standing) => line(standing)),
      reference ? [line(reference, "(orient)")] : [],
    ),
    nameColumns: 1,
  };
}

function steepestOf(rows: readonly Row[]): number | undefined {
  const exponents = groupsOf(rows, ({ family }) => family).flatMap(
    ([, own]) => fittedExponent(own.map((row) => [row.chores, row.total?.median ?? 0])) ?? [],
  );
  return summarise(exponents)?.max;
}
