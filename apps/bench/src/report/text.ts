import { printable } from "@efx-orient/formats";
import { COLUMNS } from "./columns.js";
import type { Report, Section } from "./report.js";
import { cellsOf, type Table } from "./tables.js";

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
const MOST_ROWS = 8;

const wrapped = (text: string) => printable(text).replace(/(?=.{101})(.{1,100}) /g, "$1\n");

/** The first screen, or with `all` the whole report. */
export function terminalReport({ verdicts, summaries, changes, details, method, rows }: Report, all = false): string {
  const paragraphsOf = ({ title, findings, tables }: Section) => [
    `${title}\n${"-".repeat(title.length)}`,
    findings.map(wrapped).join("\n"),
    ...tables.map(
      ({ caption, lines, nameColumns }) =>
        `${alignedTable(lines, (column) => column >= nameColumns)}\n${wrapped(caption)}`,
    ),
  ];
  const showsCells = rows.length > 0 && (all || rows.length <= MOST_ROWS);
  return [
    verdicts.map(printable).join("\n"),
    summaries.concat(all ? details : []).flatMap(paragraphsOf),
    showsCells ? alignedTable(cellsOf(rows), (column) => COLUMNS[column].isNumber) : "",
    changes.map(printable).join("\n"),
    wrapped(method),
  ]
    .flat()
    .filter(Boolean)
    .join("\n\n");
}

/** A file's name, or a command, stays text. */
const escaped = (text: string) => printable(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");

export function markdownReport({ verdicts, summaries, changes, details, method }: Report): string {
  const list = (items: readonly string[]) => items.map((item) => `- ${escaped(item)}`).join("\n");
  const paragraphs = summaries
    .concat(details)
    .flatMap(({ title, findings, tables }) => [`## ${title}`, list(findings), tables.map(markdownTable)]);
  return `${["# efx-orient benchmark", list(verdicts), escaped(method)].concat(paragraphs.flat(), list(changes)).filter(Boolean).join("\n\n")}\n`;
}

function markdownTable({ caption, lines: [headings, ...lines], nameColumns }: Table): string {
  const rule = headings.map((_, column) => (column < nameColumns ? "---" : "--:"));
  const rows = [headings.map(escaped), rule].concat(lines.map((line) => line.map(escaped)));
  return `${rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n\n${escaped(caption)}`;
}
