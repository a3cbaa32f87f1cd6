import { invalid, listed, locate, quote, WORDS } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import { findHeader, firstHead, type Head, unknownHeader } from "../table/header.js";
import { RowShape } from "../table/row-shape.js";
import type { Table } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";
import { recogniseGrid } from "./grid.js";
import { recogniseLog } from "./log.js";
import { type DeedReading, EXPECTATION, type OnRow } from "./row.js";

/** Reads who does what from a log, or else from a grid. */
export function readDeedTable(tables: readonly Table[], reading: DeedReading, onRow: OnRow): void {
  const recognisers = [recogniseLog, recogniseGrid].map((recognise) => (head: Head) => recognise(head, reading));
  const headed = findHeader(tables, recognisers, reading);
  if (!headed) throw refusal(tables, reading);
  const { head, rows, layout } = headed;
  const shape = new RowShape(head, rows);
  try {
    for (const readRow = layout(); rows.next(); ) {
      shape.check();
      readRow(rows, onRow);
    }
  } catch (error) {
    throw locate(error, { sheet: head.table.sheet, line: rows.line });
  }
  for (const notice of shape.notices()) reading.notices.push(notice);
}

function refusal(tables: readonly Table[], { columns, agents }: DeedReading): Error {
  const unmet = `No row has all of ${listed(Object.values(columns ?? {}), quote)}, with a chore and ${WORDS.anAgent}. Check the spelling.`;
  const { diagnostic, place } = unknownHeader(tables, () => (columns ? unmet : EXPECTATION));
  const head = firstHead(tables, {});
  const known = new Set(agents);
  const words = head?.headings.filter((heading, column) => heading && !head.values(column).some(looksNumeric)) ?? [];
  const agent =
    words.find((heading) => head?.values(head.headings.indexOf(heading)).some((name) => known.has(name))) ??
    (known.size > 0 ? undefined : words.at(-1));
  const chore = words.find((heading) => heading !== agent);
  const naming =
    !columns &&
    chore !== undefined &&
    agent !== undefined &&
    offer("To name the columns, use a flag such as", { columns: { chore, agent } });
  return invalid.layout(diagnostic.message, place, [naming]);
}
