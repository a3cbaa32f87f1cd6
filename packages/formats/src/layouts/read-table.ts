import { InputError, type Instance } from "@efx-orient/model";
import { invalid, listed, locate, quote, WORDS } from "@efx-orient/model/internal";
import type { ColumnRole, Layout, Reading } from "../options.js";
import { Cells, type TableReader } from "../table/cells.js";
import { findHeader, type Head, type Headed, unknownHeader } from "../table/header.js";
import { keyOf, namedColumn } from "../table/headings.js";
import { type Mark, Numbers } from "../table/numbers.js";
import { placeIn, type Table } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";
import { recogniseAdjacency, recognisePlainAdjacency } from "./adjacency.js";
import { isQuestionnaire, recogniseAgentRows, recogniseSurvey } from "./agent-rows.js";
import { recogniseChoreList } from "./chore-list.js";
import { looksLikeProperty } from "./grid-columns.js";
import { headerless } from "./headerless.js";
import { recogniseList, recogniseLooseList } from "./list.js";
import { recogniseLong } from "./long.js";
import { recogniseMatrix, recogniseVagueMatrix } from "./matrix.js";
import { isCountKey } from "./unread.js";

/**
 * Each layout offers a reading of a header, on some evidence. The strongest evidence wins. Where none is strong enough
 * to read the table, `advice/proposals.ts` looks at the shape of its columns, and the user chooses.
 */
const RECOGNISERS: readonly (readonly [Layout, (head: Head, reading: Reading) => TableReader | undefined])[] = [
  // The header names the agents and their costs.
  ["list", recogniseList],
  ["long", recogniseLong],
  // It has a form tool's own columns.
  ["agent-rows", recogniseSurvey],
  // It names the chores.
  ["matrix", recogniseMatrix],
  // Every column has a row of its name.
  ["adjacency", recognisePlainAdjacency],
  // It names two agents.
  ["list", recogniseLooseList],
  // Most rows are named like a column.
  ["adjacency", recogniseAdjacency],
  // It says what the rows are, plainly or vaguely.
  ["agent-rows", recogniseAgentRows],
  ["matrix", recogniseVagueMatrix],
];

const ROLES: Record<Layout, RegExp> = {
  list: /^(?!(agent|shares|most|rest|week|status)$)/,
  long: /^(chore|agent|cost|utility|count|people|slot|start|end|turns|shares|most|rest)$/,
  matrix: /^(chore|count|people|slot|start|end|turns)$/,
  "agent-rows": /^(agent|shares|most|rest)$/,
  adjacency: /^agent$/,
};

function whatIsMissing(head?: Head): string {
  const usual = "A table needs a header, such as chore,Ada,Bo with a column of costs for each person.";
  if (!head) return usual;
  if (head.written.every(looksNumeric)) return `The names are missing: this row has only numbers. ${usual}`;
  if (isQuestionnaire(head.written)) return 'No heading such as "Name" says whose answers these are.';
  const amounts = head.written.filter((_, column) => head.values(column).some(looksNumeric));
  const isAboutChores = (heading: string) => looksLikeProperty(heading) || isCountKey(keyOf(heading));
  return amounts.length > 0 && amounts.every(isAboutChores)
    ? "The header names no people."
    : "The header does not say which are the chores and which the people.";
}

/** An instance from whichever of the tables has a header, or else from a bare list of edges. O(bytes). */
export function readTable(candidates: readonly Table[], reading: Reading): Instance {
  const tables = reading.among ? candidates.map((table) => table.asLines ?? table) : candidates;
  const attempt = (mark?: Mark, inSeconds = false): Instance => {
    const own = { ...reading, notices: [], alternatives: [] };
    const headed = findLayout(tables, own);
    const { table } = headed.head;
    const cells = new Cells(headed, new Numbers(mark, inSeconds), own);
    let needsCommas: boolean;
    try {
      readRows(headed.layout, cells);
      needsCommas = !cells.numbers.needsSeconds && cells.numbers.needsCommas(table.delimiter, reading.notices);
    } catch (error) {
      if (!(error instanceof InputError) || !table.describeLine) throw locate(error, { sheet: table.sheet });
      const { line = 0, field } = error.place;
      throw new InputError(error.diagnostic, { field: [table.describeLine(line), field].filter(Boolean).join(", ") });
    }
    if (cells.numbers.needsSeconds || needsCommas)
      return attempt(needsCommas ? "comma" : mark, inSeconds || !needsCommas);
    const ofNumbers = Array.from(cells.numbers.notices.values());
    for (const notice of [table.notices?.() ?? [], own.notices, ofNumbers, cells.shape.notices()].flat())
      reading.notices.push(notice);
    for (const layout of own.alternatives) reading.alternatives.push(layout);
    return cells.builder.build();
  };
  return attempt(reading.decimal);
}

function findLayout(tables: readonly Table[], reading: Reading): Headed<TableReader> {
  const roles = Object.keys(reading.columns ?? {}) as ColumnRole[];
  const allowed = RECOGNISERS.filter(
    ([layout]) => (reading.layout ?? layout) === layout && roles.every((role) => ROLES[layout].test(role)),
  );
  const recognisers = (reading.among ? [["list", recogniseChoreList] as const] : allowed).map(
    ([, recognise]) =>
      (head: Head) =>
        recognise(head, reading),
  );
  const headed =
    (reading.header === false ? undefined : findHeader(tables, recognisers, reading)) ?? headerless(tables, reading);
  if (!headed) {
    const wanted = Object.values(reading.columns ?? {});
    const unmet = `No row has all of ${listed(wanted, quote)} from --columns, together with the ${WORDS.agents} and their costs. Check the spelling.`;
    throw unknownHeader(
      tables,
      wanted.length > 0 ? () => unmet : reading.among ? () => "No column is headed chore or task." : whatIsMissing,
    );
  }
  const { written, line, table } = headed.head;
  const missing = reading.skip?.find((name) => namedColumn(written, name) < 0);
  if (missing === undefined) return headed;
  throw invalid.name(`there is no column ${quote(missing)} to skip. The columns are ${listed(written, quote)}.`, {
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
