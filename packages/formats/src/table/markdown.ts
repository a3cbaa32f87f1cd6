import type { Diagnostic } from "@efx-orient/model";
import { counted, note } from "@efx-orient/model/internal";
import { type ArrayRow, ArrayRows } from "./array-rows.js";
import type { Table } from "./rows.js";

const RULE = /^[ \t]*\|?[ \t]*:?-+:?[ \t]*(\|[ \t]*:?-+:?[ \t]*)+\|?[ \t]*$/m;

/** Whether the text has the line of dashes that stands under the header of a Markdown table. */
export function hasMarkdownTable(head: string): boolean {
  const lines = head.split(/\r\n?|\n/);
  return lines.some(
    (line, at) => at > 0 && line.length < 2000 && line.includes("--") && RULE.test(line) && lines[at - 1].includes("|"),
  );
}

/** The tables of a Markdown text. If there are several, they count as sheets, numbered from 1. */
export function markdownTables(text: string): Table[] {
  const lines = text.split(/\r\n?|\n/);
  const tables: ArrayRow[][] = [];
  for (let at = 1; at < lines.length; at++) {
    if (lines[at].length > 20_000 || !RULE.test(lines[at])) continue;
    const rows = [{ line: at, cells: cellsOf(lines[at - 1]) }];
    while (lines[++at]?.includes("|")) rows.push({ line: at + 1, cells: cellsOf(lines[at]) });
    tables.push(rows);
  }
  return (tables.length > 0 ? tables : [[]]).map((rows, at) => ({
    sheet: tables.length > 1 ? String(at + 1) : undefined,
    open: () => new ArrayRows(rows.length, (index) => rows[index]),
  }));
}

function cellsOf(line: string): string[] {
  const inner = line
    .trim()
    .replace(/^\|/, "")
    .replace(/(?<!\\)\|$/, "");
  return inner.split(/(?<!\\)\|/).map((cell) =>
    cell
      .trim()
      .replace(/^(\*\*|`)(.+)\1$/, "$2")
      .replaceAll("\\|", "|"),
  );
}

/**
 * What stands inside the first code fence, as when a table is copied from a chat. Blank lines take the place of the
 * text before it, so that lines keep their numbers. `undefined` when the text has no fence near its top.
 */
export function unfence(text: () => string, head: string, notices: Diagnostic[]): string | undefined {
  const opening = /^(```|~~~)[\w -]*\r?\n/m.exec(head);
  // After an odd number of quotes, it stands inside a quoted cell.
  if (!opening || head.slice(0, opening.index).split('"').length % 2 === 0) return undefined;
  const linesBefore = head.slice(0, opening.index).split("\n").length;
  const [inside, ...rest] = text()
    .slice(opening.index + opening[0].length)
    .split(new RegExp(`^${opening[1]}.*$`, "m"));
  const later = rest.length >> 1;
  notices.push(
    note(
      "code-fence",
      `Read only what stands inside the code fence on line ${linesBefore}${later > 0 ? `, and not the ${counted(later, "fence")} after it` : ""}.`,
    ),
  );
  return "\n".repeat(linesBefore) + inside;
}
