import { printable } from "@efx-orient/formats";
import { csvCell } from "@efx-orient/formats/internal";
import { PHASES } from "../cell.js";
import type { Row } from "../measure.js";
import { COLUMNS } from "./columns.js";
import { findingsOn, LEGEND, rankingTable, TITLES } from "./findings.js";
import type { Report } from "./html.js";

export function alignedTable(
  rows: readonly (readonly string[])[],
  isNumber: (column: number) => boolean | undefined,
): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number) =>
    isNumber(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Past this, the cells would push the ranking off the screen. They are in the files. */
const MOST_ROWS = 40;

export function terminalReport({ rows, leagues, sentences }: Report): string {
  const wrapped = (text: string) => printable(text).replace(/(?=.{101})(.{1,100}) /g, "$1\n");
  const rankings = leagues.map((league) =>
    [TITLES[league.kind], alignedTable(rankingTable(league), (column) => column > 0)]
      .concat(findingsOn(league).map(wrapped))
      .join("\n"),
  );
  const cells = [COLUMNS.map(({ heading }) => heading)].concat(rows.map((row) => COLUMNS.map(({ of }) => of(row))));
  const table = rows.length <= MOST_ROWS ? alignedTable(cells, (column) => COLUMNS[column].isNumber) : [];
  return rankings.concat(wrapped(LEGEND), table, sentences.map(printable).join("\n")).join("\n\n");
}

export function csvTable(rows: readonly Row[]): string {
  const plain = [
    "family",
    "chores",
    "seed",
    "reduction",
    "solver",
    "status",
    "variables",
    "clauses",
    "runs",
    "peakBytes",
    "note",
  ] as const;
  const times = PHASES.flatMap((phase) =>
    (["median", "min", "max"] as const).map((statistic) => ({ phase, statistic })),
  );
  const header = [plain, times.map(({ phase, statistic }) => `${phase}_${statistic}_ms`)].flat();
  const lines = rows.map((row) =>
    [
      plain.map((key) => csvCell(String(row[key] ?? ""))),
      times.map(({ phase, statistic }) => row[phase]?.[statistic].toFixed(3) ?? ""),
    ].flat(),
  );
  return `${[header]
    .concat(lines)
    .map((line) => line.join(","))
    .join("\n")}\n`;
}
