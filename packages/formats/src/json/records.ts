import { invalid } from "@efx-orient/model/internal";
import { ArrayRows } from "../table/array-rows.js";
import type { Table } from "../table/rows.js";
import type { Dictionaries } from "./dictionaries.js";
import { type Json, JsonNumber, JsonObject } from "./tree.js";

// The ways in which data frames and spreadsheet exporters write a table as JSON. Its header counts as line 1.

const cellOf = (value: Json | undefined) =>
  value === null || value === undefined
    ? undefined
    : typeof value === "string" || value instanceof JsonNumber
      ? value
      : typeof value === "boolean"
        ? String(value)
        : "[…]";

function tableOf(
  headings: readonly Json[],
  count: number,
  rowAt: (index: number) => readonly (Json | undefined)[],
): Table {
  return {
    open: () =>
      new ArrayRows(count + 1, (index) => ({
        line: index + 1,
        cells: (index === 0 ? headings : rowAt(index - 1)).map(cellOf),
      })),
    describeLine: (line) => (line > 1 ? `record ${line - 1}` : "the keys"),
  };
}

/** A list of objects, or of lists of which the first is the header. */
export function recordsTable(records: readonly Json[], headings?: readonly Json[]): Table {
  if (records.every(Array.isArray) && (headings || records.length > 0)) {
    const rows = records as Json[][];
    return headings
      ? tableOf(headings, rows.length, (at) => rows[at])
      : tableOf(rows[0], rows.length - 1, (at) => rows[at + 1]);
  }
  if (!records.every((record) => record instanceof JsonObject)) {
    throw invalid.file("the list must hold an object in { } for each row, or a list in [ ] for each.");
  }
  const keys = new Set<string>();
  for (const record of records) for (const key of record.keys()) keys.add(key);
  const columns = Array.from(keys);
  return tableOf(columns, records.length, (at) => columns.map((key) => records[at].get(key)));
}

/** An object with a list, or an object by index, for each column. */
export function columnsTable(root: Dictionaries): Table {
  const columns = Array.from(root.values(), (column) =>
    Array.isArray(column) ? new Map(column.map((value, at) => [String(at), value])) : column,
  );
  const index = Array.from(new Set(columns.flatMap((column) => Array.from(column.keys()))));
  return tableOf(Array.from(root.keys()), index.length, (at) => columns.map((column) => column.get(index[at])));
}
