import { printable } from "@efx-orient/formats";
import { csvCell } from "@efx-orient/formats/internal";
import { PHASES } from "../cell.js";
import type { Checking } from "../conformance.js";
import type { Row } from "../measure.js";
import { COLUMNS } from "./columns.js";
import type { Report, Table } from "./report.js";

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

const wrapped = (text: string) => printable(text).replace(/(?=.{101})(.{1,100}) /g, "$1\n");

export function terminalReport({ rows, sections, sentences, method }: Report): string {
  const paragraphs = sections
    .filter(({ isDetail }) => !isDetail)
    .flatMap(({ title, findings, tables }) => [
      `${title}\n${"-".repeat(title.length)}`,
      findings.map(wrapped).join("\n"),
      tables.map(
        ({ caption, lines, nameColumns }) =>
          `${alignedTable(lines, (column) => column >= nameColumns)}\n${wrapped(caption)}`,
      ),
    ]);
  const cells = [COLUMNS.map(({ heading }) => heading)].concat(rows.map((row) => COLUMNS.map(({ of }) => of(row))));
  const table = rows.length <= MOST_ROWS ? alignedTable(cells, (column) => COLUMNS[column].isNumber) : "";
  return paragraphs
    .flat()
    .concat(table, wrapped(method), sentences.map(printable).join("\n"))
    .filter(Boolean)
    .join("\n\n");
}

/** A file's name, or a command, stays text. */
const escaped = (text: string) => printable(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");

export function markdownReport({ sections, sentences, method }: Report): string {
  const list = (items: readonly string[]) => items.map((item) => `- ${escaped(item)}`).join("\n");
  const paragraphs = sections.flatMap(({ title, findings, tables }) => [
    `## ${title}`,
    list(findings),
    tables.map(markdownTable),
  ]);
  return `${["# efx-orient benchmark", escaped(method), list(sentences)].concat(paragraphs.flat()).filter(Boolean).join("\n\n")}\n`;
}

function markdownTable({ caption, lines: [headings, ...lines], nameColumns }: Table): string {
  const rule = headings.map((_, column) => (column < nameColumns ? "---" : "--:"));
  const rows = [headings.map(escaped), rule].concat(lines.map((line) => line.map(escaped)));
  return `${rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n\n${escaped(caption)}`;
}

export function csvTable(rows: readonly Row[], checkingOf: (row: Row) => Checking): string {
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
  const header = [
    plain,
    times.map(({ phase, statistic }) => `${phase}_${statistic}_ms`),
    "agents",
    "confirmed",
    "cpu_median_ms",
    "conformance",
  ].flat();
  const lines = rows.map((row) =>
    [
      plain.map((key) => csvCell(String(row[key] ?? ""))),
      times.map(({ phase, statistic }) => row[phase]?.[statistic].toFixed(3) ?? ""),
      [row.agents, row.confirmed, row.cpu?.total?.median.toFixed(3), checkingOf(row)].map((value) =>
        String(value ?? ""),
      ),
    ].flat(),
  );
  return `${[header]
    .concat(lines)
    .map((line) => line.join(","))
    .join("\n")}\n`;
}
