import { counted } from "@efx-orient/model/internal";
import { PHASES } from "../cells/cell.js";
import type { Row } from "../cells/measure.js";
import { groupsOf } from "../cells/statistics.js";
import type { Conformance } from "../suites/comparison/conformance.js";
import { COLUMNS, exponentText, intervalText, milliseconds, ratioText } from "./columns.js";
import { timeGrowthsOf } from "./growth.js";
import {
  clauseRatio,
  type League,
  pipelinesIn,
  RULE,
  ranked,
  reductionOf,
  type Standing,
  solverOf,
  timeRatio,
} from "./ranking.js";

export interface Table {
  readonly caption: string;
  /** The first line has the headings. */
  readonly lines: readonly (readonly string[])[];
  /** So many columns hold names, and the rest hold numbers. */
  readonly nameColumns: number;
}

/** Reductions down and solvers across, if there are several of each. */
export function gridOf(league: League): Table[] {
  const pipelines = pipelinesIn(league);
  const solvers = groupsOf(pipelines, ({ rows }) => solverOf(rows[0])).map(([solver]) => solver);
  const lines = groupsOf(pipelines, ({ rows }) => reductionOf(rows[0])).map(([reduction, own]) => {
    const standings = solvers.map((solver) => own.find(({ rows }) => solverOf(rows[0]) === solver));
    return [reduction].concat(standings.map((standing) => (standing ? milliseconds(standing.mean) : "")));
  });
  const caption = `Wall-clock milliseconds from the instance to its owners: the geometric mean over ${counted(league.instances.length, "instance")}.`;
  const headings = [league.kind === "hubs" ? "sums" : "reduction"].concat(solvers);
  return solvers.length > 1 && lines.length > 1 ? [{ caption, lines: [headings].concat(lines), nameColumns: 1 }] : [];
}

/** Its name, and a mark if one of its parts has not passed its whole suite. */
export function markedName({ name, rows: [{ conformance = "fully checked" }] }: Standing): string {
  return conformance === "fully checked" ? name : `${name} (${conformance})`;
}

export function rankingOf({ standings, reference, instances }: League): Table {
  const order = ranked(standings);
  const [first = reference as Standing] = order;
  const lineOf = (standing: Standing, rank: string) => {
    const [time, clauses] = [timeRatio(standing, first), clauseRatio(standing, first)];
    return [
      rank,
      markedName(standing),
      `${standing.solved}/${instances.length}`,
      milliseconds(standing.mean),
      ratioText(time.value),
      standing === first ? "" : intervalText(time),
      clauses ? ratioText(clauses.value) : "",
    ];
  };
  const lines = order.map((standing, at) => lineOf(standing, String(at + 1)));
  const aside = reference
    ? ' "orient" is the library with nothing named, which builds a formula only where it must.'
    : "";
  return {
    caption: `${RULE} Times are wall-clock milliseconds. Where two intervals overlap, the order is not settled. The ratio of clauses leaves out formulas that have none.${aside}`,
    lines: [["rank", "contender", "solved", "ms", "÷ first", "95% interval", "clauses ÷ first"]].concat(
      lines,
      reference ? [lineOf(reference, "–")] : [],
    ),
    nameColumns: 2,
  };
}

export function stagesOf({ standings }: League): Table {
  const lines = ranked(standings).map(({ name, stages, par2 }) =>
    [name].concat(
      PHASES.map((phase) => stages[phase])
        .concat(par2)
        .map((time) => (time === undefined ? "" : milliseconds(time))),
    ),
  );
  return {
    caption:
      "Wall-clock milliseconds by stage: geometric means over the solved instances. PAR-2 is the arithmetic mean of the whole time, with an unsolved instance as twice the limit. It plays no part in the ranking.",
    lines: [["contender", "reduce", "solve", "decode", "PAR-2"]].concat(lines),
    nameColumns: 1,
  };
}

/** A table for each stage that has some exponent. */
export function exponentsOf(league: League): Table[] {
  const growths = timeGrowthsOf(league);
  const inOrder = Array.from(new Set(league.standings[0]?.outcomes.map(({ family }) => family)));
  return groupsOf(growths, ({ stage }) => stage).map(([stage, ofStage]) => {
    const families = inOrder.filter((name) => ofStage.some(({ family }) => family === name));
    const lines = groupsOf(ofStage, ({ contender }) => contender).map(([contender, own]) =>
      [contender].concat(families.map((name) => exponentText(own.find(({ family }) => family === name)?.exponent))),
    );
    const caption = `The wall-clock time to ${stage === "encode" ? "reduce" : stage} grows as chores^k, with k and its 95% interval as shown. A dash stands where the data carry none.`;
    return { caption, lines: [["contender"].concat(families)].concat(lines), nameColumns: 1 };
  });
}

export function checksOf({ plugIn, outcomes }: Conformance): Table {
  const lines = [["the check that it", "outcome"]].concat(outcomes.map(({ check, outcome }) => [check, outcome]));
  return { caption: `The conformance checks of ${plugIn}.`, lines, nameColumns: 2 };
}

export function cellsOf(rows: readonly Row[]): string[][] {
  return [COLUMNS.map(({ heading }) => heading)].concat(rows.map((row) => COLUMNS.map(({ of }) => of(row))));
}
