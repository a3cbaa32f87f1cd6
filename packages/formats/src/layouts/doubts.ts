import type { Diagnostic, Offer } from "@efx-orient/model";
import { WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Layout } from "../options.js";
import type { Table } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";

/** A table of valuations has a row for each agent, and so has few. */
const MOST_ROWS_OF_VALUATIONS = 8;

/** What else rows that pass for edges may be. Nothing in the file can tell. */
export function doubtsAbout(rows: readonly (readonly string[])[], width: number, { delimiter }: Table): Diagnostic[] {
  const [first, ...rest] = rows;
  const cells = rows.flat().filter(Boolean);
  const isMatrix = width > 2 && rows.length === width && rows.every((row, at) => Number(row[at]) === 0);
  const isGrid =
    width > 2 &&
    rows.length <= MOST_ROWS_OF_VALUATIONS &&
    cells.length === width * rows.length &&
    cells.every(looksNumeric);
  const isSheet = width > 2 && rows.every(([chore, cost = ""]) => !looksNumeric(chore) && looksNumeric(cost));
  const mayBeLists = delimiter === " " || delimiter === "\t";
  const isMetis =
    mayBeLists && Number(first[0]) === rest.length && 2 * Number(first[1]) === rest.flat().filter(Boolean).length;
  const hasLoneNames =
    mayBeLists && rows.some((row) => !row[1]) && new Set(rows.map(([name]) => name)).size === rows.length;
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
    hasLoneNames &&
      doubt(
        `A row with one ${WORDS.agent} was read as a self-loop.`,
        offer("If each row is an agent and its neighbours, use", { format: "adjlist" }),
      ),
  ].filter((each) => each !== false);
}
