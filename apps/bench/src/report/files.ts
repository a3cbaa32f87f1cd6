import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Conformance } from "../suites/comparison/conformance.js";
import { csvTable } from "./csv.js";
import { timeGrowthsOf } from "./growth.js";
import { htmlReport } from "./html.js";
import { latexTables } from "./latex.js";
import { omissionsIn } from "./omissions.js";
import type { OutputFolder } from "./output-folder.js";
import { createPage } from "./page.js";
import { clauseRatio, type League, leaguesOf, RULE, ranked, timeRatio, withoutCulprits } from "./ranking.js";
import type { Report } from "./report.js";
import type { Results } from "./results.js";
import { type SavedRow, savedRow } from "./saved-row.js";
import { markdownReport } from "./text.js";

export const FILES = "report.html, results.md, results.json, results.csv, tables.tex and figures/";

/** By this, a figure of an earlier run is told from a user's own file. */
const SIGNATURE = "<!-- efx-bench -->\n";

/** The files for programs, which are saved as the run goes on. */
export function saveData(folder: OutputFolder, results: Results): void {
  const leagues = leaguesOf(withoutCulprits(results), results.settings.timeLimit);
  const rows = results.rows.map(savedRow);
  const disagreements = results.disagreements.map(({ culprits, file }) => ({ culprits: culprits.map(savedRow), file }));
  const json = {
    version: 1,
    clock: "wall",
    ...results,
    rows,
    disagreements: results.conformance.flatMap(asDisagreement).concat(disagreements),
    omissions: omissionsIn(results),
    rule: RULE,
    ranking: leagues.flatMap(rankingIn),
    exponents: leagues.flatMap(timeGrowthsOf),
  };
  folder.write("results.json", JSON.stringify(json, undefined, 2));
  folder.write("results.csv", csvTable(rows));
}

export function saveReport(folder: OutputFolder, report: Report): void {
  folder.write("report.html", htmlReport(report));
  folder.write("results.md", markdownReport(report));
  folder.write("tables.tex", latexTables(report));
  removeEarlierFigures(join(folder.path, "figures"));
  const { document } = createPage("");
  for (const { name, draw } of report.summaries.concat(report.details).flatMap(({ figures = [] }) => figures))
    folder.write(`figures/${name}.svg`, `${draw(document).outerHTML}\n${SIGNATURE}`);
}

/** One that this run does not draw again would pass for one of its own. */
function removeEarlierFigures(path: string): void {
  try {
    for (const name of readdirSync(path).filter((each) => each.endsWith(".svg"))) {
      if (readFileSync(join(path, name), "utf8").endsWith(SIGNATURE)) rmSync(join(path, name));
    }
  } catch {
    // There are none yet, or writing the new ones will say what is wrong.
  }
}

function rankingIn({ kind, standings }: League) {
  return ranked(standings).map((standing, at, [first]) => ({
    kind,
    rank: at + 1,
    contender: standing.name,
    conformance: standing.rows[0].conformance,
    solved: standing.solved,
    geometricMean: standing.mean,
    par2: standing.par2,
    timeOverFirst: timeRatio(standing, first),
    clausesOverFirst: clauseRatio(standing, first),
  }));
}

/** Scripts look for a wrong answer among the disagreements, whichever stage found it. */
function asDisagreement({ part, plugIn, failure }: Conformance): { culprits: SavedRow[]; file: string }[] {
  if (!failure) return [];
  const names = part === "solver" ? { reduction: "cnf", solver: plugIn } : { reduction: plugIn, solver: "reference" };
  const row = { family: "conformance", chores: 0, ...names, status: "wrong", runs: 0, note: failure.fault } as const;
  return [{ culprits: [row], file: failure.file ?? plugIn }];
}
