import type { Diagnostic } from "@efx-orient/model";
import { invalid, note, quote, warning } from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { Head, type Headed } from "../table/header.js";
import type { Table } from "../table/rows.js";
import { CHORE_TERMS, termColumns } from "../table/terms.js";
import { looksNumeric } from "../text/words.js";
import { recogniseChoreList } from "./chore-list.js";
import { listReader } from "./list.js";
import { AMOUNTS, costColumns, namedColumns } from "./list-columns.js";
import { recogniseLong } from "./long.js";

/** A bare list of edges: two agents, then one or two costs, or none. Lines that start with # or % are comments. */
export function headerless(tables: readonly Table[], reading: Reading): Headed<TableReader> | undefined {
  const isAsked = reading.header === false;
  const isLong = isAsked && (reading.layout === "long" || (!reading.layout && reading.columns?.agent !== undefined));
  if (isAsked && !isLong && !reading.among && (reading.layout ?? "list") !== "list") {
    throw invalid.option(`the layout ${reading.layout} needs a header. Leave out --no-header or --layout.`);
  }
  if (!isAsked && (reading.header || reading.among || reading.columns || (reading.layout ?? "list") !== "list"))
    return undefined;
  for (const table of tables) {
    const { sample } = new Head(table, 0, [], {});
    const data = sample.filter(([first]) => !/^[#%]/.test(first));
    const width = data.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
    if (width < (reading.among ? 1 : 2) || !(isAsked || looksLikeEdges(data, width))) continue;
    const head = new Head(
      table,
      0,
      Array.from({ length: width }, (_, column) => String(column + 1)),
      reading,
    );
    const byPosition = (usual: Reading["columns"]) => ({ ...reading, columns: { ...usual, ...reading.columns } });
    const layout = reading.among
      ? recogniseChoreList(head, byPosition({ chore: "1", ...(width > 1 && { cost: "2" }) }))
      : isLong
        ? recogniseLong(head, byPosition({ chore: "1", agent: "2", ...(!reading.columns?.utility && { cost: "3" }) }))
        : undefined;
    if (!isAsked) reading.notices.push(...doubtsAbout(data, width));
    return { head, rows: table.open(), layout: layout ?? edgeReader(head, reading) };
  }
  return undefined;
}

/** What else rows that pass for edges may be. Nothing in the file can tell. */
export function doubtsAbout(rows: readonly (readonly string[])[], width: number): Diagnostic[] {
  const [first, ...rest] = rows;
  const isMatrix = width > 2 && rows.length === width && rows.every((row, at) => row[at] === "0");
  const isSheet = width > 2 && rows.every(([chore, cost = ""]) => !looksNumeric(chore) && looksNumeric(cost));
  const agents = new Set(rest.flatMap((row) => row.slice(0, 2)));
  const isSizes = rest.length > 2 && Number(first[0]) >= agents.size && first[1] === String(rest.length) && !first[2];
  const doubts = [
    isMatrix &&
      "The numbers form a square with a diagonal of zeros. If they are all costs, add a row and a column of names.",
    isSheet && "The second column holds only numbers. If they are costs, add a header such as chore,Ada,Bo.",
    isSizes &&
      "The first row could be the numbers of agents and chores, but was read as a chore. If it is none, remove it.",
  ];
  return doubts.filter((doubt) => doubt !== false).map((doubt) => warning("maybe-no-edges", doubt));
}

/** The first row must show that it is no header: by a number, or by a name that comes up again. */
function looksLikeEdges([first, ...rest]: readonly (readonly string[])[], width: number): boolean {
  if (width > 4 || !first[0] || !first[1] || !first.slice(2, width).every(looksNumeric)) return false;
  const recurs = (name: string) => rest.some((row) => row[0] === name || row[1] === name);
  return first.length > 2 || first.every(looksNumeric) || first.some(recurs);
}

function edgeReader(head: Head, reading: Reading): TableReader {
  const { headings } = head;
  const named = namedColumns(headings, reading);
  if (!named) {
    const wrong = Object.values(reading.columns ?? {}).find((name) => !headings.includes(name));
    throw invalid.option(
      `without a header, --columns takes positions from 1 to ${headings.length}, not ${quote(String(wrong))}.`,
    );
  }
  const free = Array.from(headings.keys()).filter(
    (column) => /\d/.test(headings[column]) && !Object.values(named).includes(column),
  );
  const ends = [named.a ?? free.shift() ?? -1, named.b ?? free.shift() ?? -1];
  if (ends.includes(-1)) throw invalid.option("too few columns are left for two agents. Check --columns and --skip.");
  const byPosition = free.length > 0 ? { costs: [free[0], free[1] ?? free[0]], meaning: "either" as const } : undefined;
  const amounts = costColumns(headings, named, ends, AMOUNTS) ?? byPosition;
  const [first, second] = amounts?.costs.map((column) => column + 1) ?? [];
  const costs = !amounts
    ? "there is no cost, so each chore costs 1 at both ends"
    : first === second
      ? `column ${first} is the cost`
      : `columns ${first} and ${second} are their costs`;
  const firsts = new Set(head.values(ends[0]));
  const other =
    reading.header !== false && first === 3 && second === 3 && !head.values(ends[1]).some((name) => firsts.has(name))
      ? offer("If they are a chore and an agent, use", {
          header: false,
          columns: { chore: "1", agent: "2", cost: "3" },
        })
      : tip("--columns takes other positions.");
  const message = `Read without a header: columns ${ends[0] + 1} and ${ends[1] + 1} are the agents, and ${costs}.`;
  const guess = note("read-without-header", message, [other]);
  const terms = termColumns(head, CHORE_TERMS, reading);
  const columns = { chore: named.chore ?? -1, terms, ends, meaning: "cost" as const, ...amounts };
  return listReader(head, columns, reading.header === false && amounts ? undefined : guess);
}
