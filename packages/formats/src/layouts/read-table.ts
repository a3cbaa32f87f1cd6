import { InputError, type Instance } from "@efx-orient/model";
import { listed, locate, quote } from "@efx-orient/model/internal";
import type { ColumnRole, Layout, Reading } from "../options.js";
import { Cells, type TableReader } from "../table/cells.js";
import { findHeader, type Head, type Headed, unknownHeader } from "../table/header.js";
import { namedColumn } from "../table/headings.js";
import { type Mark, Numbers } from "../table/numbers.js";
import { placeIn, type Table } from "../table/rows.js";
import { recogniseAdjacency } from "./adjacency.js";
import { recogniseAgentRows } from "./agent-rows.js";
import { headerless } from "./headerless.js";
import { recogniseList, recogniseLooseList } from "./list.js";
import { recogniseLong } from "./long.js";
import { recogniseMatrix, recogniseVagueMatrix } from "./matrix.js";

/** The layouts, from the surest header to the vaguest. */
const RECOGNISERS: readonly (readonly [Layout, (head: Head, reading: Reading) => TableReader | undefined])[] = [
  ["list", recogniseList],
  ["long", recogniseLong],
  ["matrix", recogniseMatrix],
  ["list", recogniseLooseList],
  ["adjacency", recogniseAdjacency],
  ["agent-rows", recogniseAgentRows],
  ["matrix", recogniseVagueMatrix],
];

const ROLES: Record<Layout, RegExp> = {
  list: /^(?!agent$)/,
  long: /^(chore|agent|cost|utility|count|people|slot|turns)$/,
  matrix: /^(chore|count|people|slot|turns)$/,
  "agent-rows": /^agent$/,
  adjacency: /^agent$/,
};

const EXPECTATION =
  "Start with the header chore,a,b,cost_a,cost_b, or name your own with --columns a=HEADING,b=HEADING,cost=HEADING. For a column of costs under each agent's name, use --layout matrix. If the first row is data, use --no-header.";

/** An instance from whichever of the tables has a header, or else from a bare list of edges. O(bytes). */
export function readTable(tables: readonly Table[], reading: Reading): Instance {
  const attempt = (mark?: Mark) => {
    const own = { ...reading, notices: [], alternatives: [] };
    const headed = findLayout(tables, own);
    const { table } = headed.head;
    const cells = new Cells(headed, new Numbers(mark), own);
    try {
      readRows(headed.layout, cells);
      if (cells.numbers.needsCommas(table.delimiter, reading.notices)) return undefined;
    } catch (error) {
      if (!(error instanceof InputError) || !table.describeLine) throw locate(error, { sheet: table.sheet });
      const { line = 0, field } = error.place;
      throw new InputError(error.problem, { field: [table.describeLine(line), field].filter(Boolean).join(", ") });
    }
    for (const notice of [table.notices?.() ?? [], own.notices, cells.shape.notices()].flat())
      reading.notices.push(notice);
    for (const layout of own.alternatives) reading.alternatives.push(layout);
    return cells.builder.build();
  };
  return attempt(reading.decimal) ?? (attempt("comma") as Instance);
}

function findLayout(tables: readonly Table[], reading: Reading): Headed<TableReader> {
  const roles = Object.keys(reading.columns ?? {}) as ColumnRole[];
  const recognisers = RECOGNISERS.filter(
    ([layout]) => (reading.layout ?? layout) === layout && roles.every((role) => ROLES[layout].test(role)),
  ).map(
    ([, recognise]) =>
      (head: Head) =>
        recognise(head, reading),
  );
  const headed =
    (reading.header === false ? undefined : findHeader(tables, recognisers, reading)) ?? headerless(tables, reading);
  if (!headed) {
    const wanted = Object.values(reading.columns ?? {});
    const unmet = `No row has all of ${listed(wanted, quote)} from --columns, together with the agents and their costs. Check the spelling.`;
    throw unknownHeader(tables[0], wanted.length > 0 ? unmet : EXPECTATION);
  }
  const { written, line, table } = headed.head;
  const missing = reading.skip?.find((name) => namedColumn(written, name) < 0);
  if (missing === undefined) return headed;
  throw new InputError(`there is no column ${quote(missing)} to skip. The columns are ${listed(written, quote)}.`, {
    sheet: table.sheet,
    line,
  });
}

function readRows(read: TableReader, cells: Cells): void {
  try {
    read(cells);
  } catch (error) {
    if (error instanceof InputError && error.place.line) throw error;
    throw locate(error, placeIn(cells.rows, cells.head.line > 0 ? cells.head.written : [], cells.column));
  }
}
