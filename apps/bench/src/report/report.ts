import { type Kind, specOf } from "../cells/cell.js";
import type { Row } from "../cells/measure.js";
import { isOurs, OUR_VERSION } from "../cells/plug-ins.js";
import { describeConformance } from "../suites/comparison/conformance.js";
import { type Figure, rankingFigure, sizeFigures, timeFigures } from "./figures.js";
import { againstOurs, againstTextbook, findingsOn, verdictsOn } from "./findings.js";
import { describeOmission, omissionsIn } from "./omissions.js";
import { type League, leaguesOf, withoutCulprits } from "./ranking.js";
import type { Results } from "./results.js";
import { isForSeparation, separationFigures, separationFindings } from "./separation.js";
import { growthsOf, sizeFindings, sizeTable } from "./sizes.js";
import { checksOf, exponentsOf, gridOf, rankingOf, stagesOf, type Table } from "./tables.js";

export interface Section {
  readonly title: string;
  readonly findings: readonly string[];
  readonly tables: readonly Table[];
  readonly figures?: readonly Figure[];
  /** Set if it is not for a paper. */
  readonly isOfChecks?: boolean;
}

/** What the terminal, the Markdown, the page and the LaTeX all show. */
export interface Report {
  /** Agreement and faults, a line each. */
  readonly verdicts: readonly string[];
  /** With the verdicts, these are the first screen. */
  readonly summaries: readonly Section[];
  readonly changes: readonly string[];
  readonly details: readonly Section[];
  readonly method: string;
  readonly rows: readonly Row[];
  readonly leagues: readonly League[];
  readonly timeLimit: number;
}

const TITLES: Record<Kind, string> = {
  "two owners": "Two possible owners (2SAT)",
  "more owners": "Three or more possible owners (SAT)",
  hubs: "Households and other instances with hubs",
  formulas: "Formulas",
  goods: "Goods (SAT)",
};

export function reportOn(results: Results, changes: readonly string[]): Report {
  const { rows, entrants, conformance, settings } = results;
  const { timeLimit } = settings;
  const sound = withoutCulprits(results);
  const leagues = leaguesOf(
    sound.filter((row) => !isForSeparation(row, settings)),
    timeLimit,
  );
  const plugIns = entrants.filter(({ part, spec }) => !isOurs(part, spec));
  const summaries = leagues.map((league) => ({
    title: TITLES[league.kind],
    findings: plugIns
      .flatMap((plugIn) => againstOurs(league, plugIn))
      .concat(league.kind === "hubs" || league.kind === "goods" ? againstTextbook(rows, timeLimit) : [])
      .concat(league.kind === "goods" ? separationFindings(sound) : []),
    tables: gridOf(league).concat(rankingOf(league)),
    figures: rankingFigure(league).concat(league.kind === "goods" ? separationFigures(sound) : []),
  }));

  const ofTime = leagues.map((league) => ({
    title: `${TITLES[league.kind]}: times in detail`,
    findings: findingsOn(league),
    tables: [stagesOf(league)].concat(exponentsOf(league)),
    figures: timeFigures(league),
  }));
  const growths = growthsOf(sound);
  const ofSize = {
    title: "Size of the formula",
    findings: sizeFindings(growths),
    tables: [sizeTable(growths)],
    figures: sizeFigures(growths),
  };
  const ofChecks = { title: "Conformance checks", findings: [], tables: conformance.map(checksOf), isOfChecks: true };
  const details: Section[][] = [ofTime, growths.length > 0 ? [ofSize] : [], conformance.length > 0 ? [ofChecks] : []];

  const omissions = omissionsIn(results);
  const verdicts = [
    results.complete ? [] : "The run was interrupted. These are the cells that it got to.",
    verdictsOn(results),
    omissions.map(describeOmission),
    conformance.flatMap((each) =>
      describeConformance(each, !omissions.some(({ spec, isEverywhere }) => spec === each.plugIn && isEverywhere)),
    ),
    results.warnings,
    results.warnings.length > 0
      ? "efx-bench takes --format and --merge-mirrors. To read a file with other flags, use efx convert first."
      : [],
  ].flat();
  return {
    verdicts,
    summaries,
    changes,
    details: details.flat(),
    method: methodOf(results),
    rows: rows.filter((row) => !isForSeparation(row, settings)),
    leagues,
    timeLimit,
  };
}

function methodOf({ date, machine, entrants, settings, rows }: Results): string {
  const versions = entrants.flatMap(({ part, spec, name, version }) =>
    part === "solver" && version && rows.some(({ contender }) => specOf(contender, part) === spec)
      ? `; ${name}: ${version}`
      : [],
  );
  return `All times are by the wall clock, with a limit of ${settings.timeLimit} s. Run on ${date.slice(0, 10)}, on ${machine}. Versions: efx-orient: ${OUR_VERSION}${versions.join("")}.`;
}
