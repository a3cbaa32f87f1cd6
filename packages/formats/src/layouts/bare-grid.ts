import { invalid } from "@efx-orient/model/internal";
import type { Layout } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { Adjacency } from "./adjacency.js";
import { Offers } from "./offers.js";

/** Only costs, as NumPy and fairpy keep them. Rows and columns are named by their numbers, from 1. */
export function bareGridReader({ headings }: Head, layout: Exclude<Layout, "list" | "long">): TableReader {
  const columns = Array.from(headings.keys()).filter((column) => headings[column] !== SKIPPED);
  return (cells) => {
    const { builder, rows, reading } = cells;
    const [offers, adjacency] = [new Offers(), new Adjacency(builder)];
    const down = layout === "matrix" ? offers.chores : builder.agents;
    const across = layout === "agent-rows" ? offers.chores : builder.agents;
    for (const at of columns.keys()) across.intern(String(at + 1));
    while (cells.next(columns)) {
      const row = down.intern(String(cells.position));
      for (const [at, column] of columns.entries()) {
        if (cells.isCannot(column)) continue;
        const cost = cells.cost(column, "either");
        if (layout === "adjacency") adjacency.set(row, at, cost);
        else if (layout === "matrix") offers.add(row, at, cost, rows.line);
        else offers.add(at, row, cost, rows.line);
      }
    }
    if (layout === "adjacency" && cells.position !== columns.length)
      throw invalid.clash(
        `an adjacency matrix is square, but this has ${cells.position} rows and ${columns.length} columns.`,
      );
    if (layout === "adjacency") adjacency.finish(reading);
    else offers.addTo(builder, reading);
  };
}
