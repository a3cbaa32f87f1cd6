import type { Diagnostic, Offer } from "@efx-orient/model";
import { quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Layout } from "../options.js";
import { SAMPLE_ROWS } from "../table/header.js";
import type { Table } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";

/** A table of valuations has a row for each agent, and so has few. */
const MOST_ROWS_OF_VALUATIONS = 8;

/** The evidence for an adjacency list: rows of several lengths, one for each vertex, and neighbours that are vertices. */
export function isAdjacencyList(sample: readonly (readonly string[])[]): boolean {
  const rows = sample.filter(([first]) => !/^[#%]/.test(first)).map((row) => row.filter(Boolean));
  const sources = new Set(rows.map(([source]) => source));
  const targets = Array.from(new Set(rows.flatMap((row) => row.slice(1))));
  const known = targets.filter((target) => sources.has(target)).length;
  const isRagged = rows.some(({ length }) => length !== rows[0].length);
  const areNames = !targets.some((target) => /^-\d|^\d*\.\d|^[#%/]/.test(target) && !sources.has(target));
  return (
    isRagged &&
    sources.size === rows.length &&
    areNames &&
    (sample.length >= SAMPLE_ROWS || 2 * known >= targets.length)
  );
}

/** The evidence for METIS: the first row counts the vertices and edges, and each vertex is listed by its neighbours. */
export function isMetisGraph([first, ...lists]: readonly (readonly string[])[]): boolean {
  const neighbours = lists.flatMap((list, at) => list.filter(Boolean).map((other) => [at + 1, Number(other)]));
  const answers = ([vertex, other]: number[]) => other !== vertex && lists[other - 1]?.includes(String(vertex));
  return Number(first[0]) === lists.length && 2 * Number(first[1]) === neighbours.length && neighbours.every(answers);
}

/** What else rows that pass for edges may be. Nothing in the file can tell. */
export function doubtsAbout(rows: readonly (readonly string[])[], width: number, { delimiter }: Table): Diagnostic[] {
  const cells = rows.flat().filter(Boolean);
  const isMatrix = width > 2 && rows.length === width && rows.every((row, at) => Number(row[at]) === 0);
  const isGrid =
    width > 2 &&
    rows.length <= MOST_ROWS_OF_VALUATIONS &&
    cells.length === width * rows.length &&
    cells.every(looksNumeric);
  const isSheet = width > 2 && rows.every(([chore, cost = ""]) => !looksNumeric(chore) && looksNumeric(cost));
  const mayBeLists = delimiter === " " || delimiter === "\t";
  const isMetis = mayBeLists && isMetisGraph(rows);
  const isLists = mayBeLists && rows.some((row) => !row[1]) && isAdjacencyList(rows);
  const doubt = (message: string, remedy?: Offer) => warning("maybe-no-edges", message, [remedy]);
  const asGrid = (layout: Layout, before: string) => offer(before, { header: false, layout });
  return [
    isMatrix &&
      doubt("The numbers form a square with a diagonal of zeros.", asGrid("adjacency", "If they are all costs, use")),
    isGrid &&
      !isMatrix &&
      doubt(
        "The rows were read as edges, but could be all costs.",
        asGrid("agent-rows", "For a row for each agent, use"),
      ),
    isSheet && doubt("The second column holds only numbers. If they are costs, add a header such as chore,Ada,Bo."),
    isMetis &&
      doubt(
        "The rows were read as edges, but the first also counts the rest as METIS does.",
        offer("For that, use", { format: "metis" }),
      ),
    isLists &&
      doubt(
        `The rows were read as edges, but each ${WORDS.agent} starts one row.`,
        offer("If each row is an agent and its neighbours, use", { format: "adjlist" }),
      ),
  ].filter((each) => each !== false);
}

/** Where names start with #, as hashtags do, a row that starts with one passes for a comment. */
export function doubtsAboutComments(rows: readonly (readonly string[])[], width: number): Diagnostic[] {
  const isTag = (name = "") => /^#\w/.test(name);
  const skipped = rows.find((row) => isTag(row[0]) && row.length === width);
  if (!skipped || !rows.some((row) => !/^[#%]/.test(row[0]) && isTag(row[1]))) return [];
  const message = `Some names start with #, but rows that start with one, such as ${quote(skipped[0])}, were skipped as comments. To read them, add a header such as source,target.`;
  return [warning("odd-row", message)];
}
