import { note, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { SAMPLE_ROWS } from "../table/header.js";
import type { Rows, Table } from "../table/rows.js";
import { isMetisGraph } from "./doubts.js";

// Above a bare list of edges may stand the numbers of vertices and edges, or as in Matrix Market, of rows, columns and
// entries. Such a row also passes for an edge.

type Sample = readonly (readonly string[])[];

/** Moves to the next row that is no comment. */
function nextData(rows: Rows): boolean {
  while (rows.next()) if (rows.plainNumber(0) !== undefined || !/^[#%]/.test(rows.text(0))) return true;
  return false;
}

/**
 * If the first row is one of sizes, returns the rows standing on it, and adds its counts to the preamble. It is taken so
 * if the user says that there is a header, or if it counts the other rows and would make an odd edge.
 */
export function pastSizes(table: Table, [first, ...rest]: Sample, reading: Reading): Rows | undefined {
  const cells = first.filter(Boolean);
  const isShaped =
    (cells.length === 2 || (cells.length === 3 && cells[0] === cells[1])) && cells.every((text) => /^\d+$/.test(text));
  if (!isShaped || reading.header === false || !reading.preamble || reading.preamble.counts || rest.length === 0)
    return undefined;
  const [vertices, edges] = [Number(cells[0]), Number(cells[cells.length - 1])];
  const rows = table.open();
  nextData(rows);

  // Above rows with weights, two numbers can be no edge.
  const isNoEdge = cells.length === 2 && rest.length > 1 && rest.every((row) => row.filter(Boolean).length === 3);
  if (!reading.header && !(isNoEdge && edges > rest.length && rest.length < SAMPLE_ROWS / 2)) {
    if (isMetisGraph([first].concat(rest))) return undefined;
    const sampled = new Set(rest.flatMap((row) => row.slice(0, 2)));
    const isAboveAll = Array.from(sampled).every((name) => Number(name) < edges);
    const mayCount =
      edges === rest.length ||
      isAboveAll ||
      (rest.length > 100 && edges > rows.expected / 4 && edges < 4 * rows.expected);
    if (vertices < sampled.size || edges < rest.length || !mayCount) return undefined;
    const { count, highest, namesEdgeCount } = survey(table, edges);
    const isOddEdge = cells.length !== rest[0].filter(Boolean).length || cells.length === 3 || !namesEdgeCount;
    const isCut = count < edges && highest < edges && count > LEAST_ROWS_IF_CUT;
    if (count !== edges || !isOddEdge || count < 3) {
      const message = isCut
        ? `The first row could be the numbers of ${WORDS.agents} and chores in a file that is cut off, but was read as a chore. If it is none, fetch the file again.`
        : `The first row could be the numbers of ${WORDS.agents} and chores, but was read as a chore.`;
      const remedy = !isCut && offer("If it is those numbers, use", { header: true });
      if (isCut || (count === edges && count > 1)) reading.notices.push(warning("maybe-no-edges", message, [remedy]));
      return undefined;
    }
    const message = `Line ${rows.line} counts the rest, so it was read as the numbers of ${WORDS.agents} and chores.`;
    reading.notices.push(note("sizes", message, [offer("If it is a chore, use", { header: false })]));
  }
  reading.preamble.counts = { line: rows.line, edges, vertices: [vertices] };
  return rows;
}

/** In a shorter list, the highest agent is often in the first row alone. */
const LEAST_ROWS_IF_CUT = 20;

/** Of the rows after the first. */
function survey(table: Table, edges: number) {
  const rows = table.open();
  nextData(rows);
  let [count, highest, namesEdgeCount] = [0, 0, false];
  for (; nextData(rows); count++) {
    const [a, b] = [Number(rows.plainNumber(0) ?? 0), Number(rows.plainNumber(1) ?? 0)];
    highest = Math.max(highest, a, b);
    namesEdgeCount ||= a === edges || b === edges;
  }
  return { count, highest, namesEdgeCount };
}
