import { invalid, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { Head, type Headed } from "../table/header.js";
import type { Table } from "../table/rows.js";
import { CHORE_TERMS, termColumns } from "../table/terms.js";
import { areUnixTimes, looksNumeric } from "../text/words.js";
import { bareGridReader } from "./bare-grid.js";
import { recogniseChoreList } from "./chore-list.js";
import { underComment } from "./commented-header.js";
import { doubtsAbout, doubtsAboutComments } from "./doubts.js";
import { listReader } from "./list.js";
import { AMOUNTS, costColumns, namedColumns } from "./list-columns.js";
import { recogniseLong } from "./long.js";
import { pastSizes } from "./sizes-row.js";

/** A bare list of edges: two agents, then one or two costs, or none. Lines that start with # or % are comments. */
export function headerless(tables: readonly Table[], reading: Reading): Headed<TableReader> | undefined {
  const isAsked = reading.header === false;
  const isLong = isAsked && (reading.layout === "long" || (!reading.layout && reading.columns?.agent !== undefined));
  const grid = reading.among || reading.layout === "list" || reading.layout === "long" ? undefined : reading.layout;
  const isKnownList = reading.preamble?.isKonect || reading.preamble?.counts;
  if (!isAsked && (reading.among || (reading.layout ?? "list") !== "list")) return undefined;
  for (const whole of tables.toSorted((x, y) => +partsEveryRow(y) - +partsEveryRow(x))) {
    const table = grid || reading.among ? whole : (whole.withoutComments?.() ?? whole);
    const { sample } = new Head(table, 0, [], {});
    const all = sample.filter(([first]) => !/^[#%]/.test(first));
    const belowSizes = all.length > 0 && widthOf(all) <= 4 ? pastSizes(table, all, reading) : undefined;
    const data = belowSizes ? all.slice(1) : all;
    const width = usualWidthOf(data);
    if (width < (reading.among ? 1 : 2) || !(isAsked || belowSizes || (!reading.header && looksLikeEdges(data, width))))
      continue;
    const head = new Head(
      table,
      0,
      Array.from({ length: width }, (_, column) => String(column + 1)),
      reading,
    );
    const byPosition = (usual: Reading["columns"]) => ({ ...reading, columns: { ...usual, ...reading.columns } });
    if (grid) return { head, rows: table.open(), layout: bareGridReader(head, grid) };
    const layout = reading.among
      ? recogniseChoreList(head, byPosition({ chore: "1", ...(width > 1 && { cost: "2" }) }))
      : isLong
        ? recogniseLong(head, byPosition({ chore: "1", agent: "2", ...(!reading.columns?.utility && { cost: "3" }) }))
        : undefined;
    const headed = !isAsked && !belowSizes && width > 2 ? underComment(head, reading) : undefined;
    if (headed) return headed;
    if (reading.columns && !isAsked && !isKnownList) return undefined;
    reading.notices.push(...doubtsAboutComments(sample, width));
    if (!isAsked && !isKnownList && !belowSizes) reading.notices.push(...doubtsAbout(data, width, table));
    return { head, rows: belowSizes ?? table.open(), layout: layout ?? edgeReader(head, reading) };
  }
  return undefined;
}

/** Commas come up in names and numbers. A tab or a semicolon that parts each row alike is the delimiter. */
function partsEveryRow(table: Table): boolean {
  if (table.delimiter !== "\t" && table.delimiter !== ";") return false;
  const rows = new Head(table, 0, [], {}).sample.filter(([first]) => !/^[#%]/.test(first));
  return rows.every(({ length }) => length > 1 && length === rows[0].length);
}

const widthOf = (rows: readonly (readonly string[])[]) =>
  rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);

/** That of the widest row, unless one row is wider than all of several others. That one is then refused at its place. */
function usualWidthOf(rows: readonly (readonly string[])[]): number {
  const [widest, next, ...rest] = rows.map((row) => widthOf([row])).sort((x, y) => y - x);
  const isOneOut = rest.length > 0 && next > 1 && rest.every((width) => width === next) && widthOf([rows[0]]) === next;
  return isOneOut ? next : (widest ?? 0);
}

/** The first row must show that it is no header: by a number, or by a name that comes up again. */
function looksLikeEdges([first, ...rest]: readonly (readonly string[])[], width: number): boolean {
  if (width > 4 || !first[0] || /^[-<=>]*$/.test(first[1] ?? "") || !first.slice(2, width).every(looksNumeric))
    return false;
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
  const { isKonect, isBipartite, isUnweighted, hasMultiplicities } = reading.preamble ?? {};
  const isKonectsTime = (column: number) => isKonect && column >= (isUnweighted ? 2 : 3);
  const free = Array.from(headings.keys()).filter(
    (column) => /\d/.test(headings[column]) && !Object.values(named).includes(column) && !isKonectsTime(column),
  );
  const ends = [named.a ?? free.shift() ?? -1, named.b ?? free.shift() ?? -1];
  if (ends.includes(-1))
    throw invalid.option(`too few columns are left for two ${WORDS.agents}. Check --columns and --skip.`);
  const byPosition = free.length > 0 ? { costs: [free[0], free[1] ?? free[0]], meaning: "either" as const } : undefined;
  const amounts = costColumns(headings, named, ends, AMOUNTS) ?? byPosition;
  const [first, second] = amounts?.costs.map((column) => column + 1) ?? [];
  const costs = !amounts
    ? "there is no cost, so each chore costs 1 at both ends"
    : hasMultiplicities && !reading.columns
      ? `column ${first} says how many parallel chores they have, each of cost 1`
      : first === second
        ? `column ${first} is the cost`
        : `columns ${first} and ${second} are their costs`;
  const firsts = new Set(head.values(ends[0]));
  const other =
    reading.header !== false &&
    !isKonect &&
    first === 3 &&
    second === 3 &&
    !head.values(ends[1]).some((name) => firsts.has(name))
      ? offer("If they are a chore and an agent, use", {
          header: false,
          columns: { chore: "1", agent: "2", cost: "3" },
        })
      : tip("--columns takes other positions.");
  const sides = isBipartite ? ' of two sides, such as "left 1" and "right 1"' : "";
  const message = `Read without a header: columns ${ends[0] + 1} and ${ends[1] + 1} are the ${WORDS.agents}${sides}, and ${costs}.`;
  const timed = amounts === byPosition ? amounts?.costs.find((column) => areUnixTimes(head.values(column))) : undefined;
  if (timed !== undefined) {
    const remedy = offer("To leave it out, use", { header: false, skip: [String(timed + 1)] });
    reading.notices.push(
      warning("times-as-costs", `Column ${timed + 1} was read as costs, but looks like Unix times.`, [remedy]),
    );
  }
  const guess = note("read-without-header", message, [other]);
  const terms = termColumns(head, CHORE_TERMS, reading);
  const columns = { chore: named.chore ?? -1, terms, ends, meaning: "cost" as const, ...amounts };
  return listReader(head, columns, reading.header === false && amounts ? undefined : guess);
}
