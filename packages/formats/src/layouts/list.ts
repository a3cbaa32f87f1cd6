import type { Diagnostic } from "@efx-orient/model";
import { invalid, listed, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import type { Head } from "../table/header.js";
import { CHORE_KEYS, keyOf, PLAIN_CHORE_KEYS, preferredColumn } from "../table/headings.js";
import { CHORE_TERMS, columnsIn, type TermColumns, termColumns } from "../table/terms.js";
import { proposes } from "../table/vocabulary.js";
import { AS_LIKES } from "../text/sign.js";
import { areUnixTimes, isLiking, isUnit, looksNumeric } from "../text/words.js";
import { holdsClocks } from "./grid-columns.js";
import {
  AMOUNTS,
  costColumns,
  END_KEYS,
  endColumns,
  endPairsIn,
  LOOSE_AMOUNTS,
  type Named,
  namedColumns,
  RARE_END_KEYS,
} from "./list-columns.js";
import { type ListColumns, readListRows } from "./list-rows.js";
import { noCostsBut, noteUnread, OTHER_COLUMNS, unreadNumbers } from "./unread.js";

// A row for each chore, with its agents and their costs.

/** A header that plainly names the agents and their costs. */
export function recogniseList(head: Head, reading: Reading): TableReader | undefined {
  const named = namedColumns(head.headings, reading);
  const ends = named && endColumns(head.headings, named, END_KEYS);
  const amounts = ends && costColumns(head.headings, named, ends, AMOUNTS);
  return amounts && listReader(head, { ...otherColumns(head, named, ends, reading), ends, ...amounts });
}

/** A header with rarer words, or with no cost at all. */
export function recogniseLooseList(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const named = headings.some(looksNumeric) || /^[#%] /.test(headings[0]) ? undefined : namedColumns(headings, reading);
  const ends =
    named && endColumns(headings, named, endPairsIn(headings, END_KEYS).length > 0 ? END_KEYS : RARE_END_KEYS);
  // "From" and "To" over times are when a shift is.
  if (!ends || (named.a === undefined && !reading.layout && ends.every((end) => holdsClocks(head, end))))
    return undefined;
  const plain = costColumns(headings, named, ends, AMOUNTS);
  const numeric = headings.map((heading, column) =>
    ends.includes(column) || (head.values(column).some(looksNumeric) && !areUnixTimes(head.values(column)))
      ? heading
      : "",
  );
  const amounts = plain ?? costColumns(numeric, named, ends, LOOSE_AMOUNTS);
  const columns = { ...otherColumns(head, named, ends, reading), ends, meaning: "cost" as const, ...amounts };
  if (!amounts && reading.header !== true && looksLikeData(head, ends)) return undefined;
  if (!amounts) requireNoCostIsMeant(head, columns, reading);

  const names = (some: readonly number[]) => listed(Array.from(new Set(some)), (column) => quote(head.written[column]));
  const costs = amounts
    ? `the costs in ${names(amounts.costs)}.`
    : "no column of costs, so each chore costs 1 at both ends.";
  const mayBeLikes = !reading.likes && amounts?.costs.some((column) => isLiking(headings[column] ?? ""));
  const message = `Read as a list of chores, with the ${WORDS.agents} in ${names(ends)}, and ${costs}`;
  return listReader(
    head,
    columns,
    plain ? undefined : note("read-as-list", message, [amounts && OTHER_COLUMNS, mayBeLikes && AS_LIKES]),
  );
}

/** "a,b" is the first edge, and no header, if those names come up again. */
function looksLikeData(head: Head, ends: readonly number[]): boolean {
  const names = ends.map((column) => head.headings[column]);
  return head.headings.length === 2 && ends.some((column) => head.values(column).some((name) => names.includes(name)));
}

/** A graph's edges often have no cost. A sheet of chores that has numbers has one, so that is not guessed at. */
function requireNoCostIsMeant(head: Head, columns: ListColumns, { layout }: Reading): void {
  const { chore, ends } = columns;
  if (chore < 0 || !PLAIN_CHORE_KEYS.includes(keyOf(head.headings[chore])) || layout === "list") return;
  const [unread] = unreadNumbers(head, usedBy(columns));
  if (unread !== undefined)
    throw noCostsBut(head.written[unread], offer("To give each chore the cost 1, use", { layout: "list" }));
  if (ends.every((end) => head.values(end).length > 0 && head.values(end).every(looksNumeric))) {
    const agents = listed(ends, (end) => quote(head.headings[end]));
    throw invalid.costs("there is no column of costs.", {}, [
      offer(`If the numbers are costs, and ${agents} the agents, use`, { layout: "matrix" }),
      offer("If the numbers name agents, use", { layout: "list" }, ", which gives each chore the cost 1."),
    ]);
  }
}

function otherColumns(head: Head, named: Named, ends: readonly number[], reading: Reading) {
  const free = head.headings.map((heading, at) => (ends.includes(at) ? "" : heading));
  const label = preferredColumn(
    free,
    ["label", "name"].filter((key) => free.filter((each) => keyOf(each) === key).length === 1),
  );
  const chore = named.chore ?? (reading.labels && label >= 0 ? label : preferredColumn(free, CHORE_KEYS));
  const hidesLabels =
    named.chore === undefined && label >= 0 && keyOf(free[chore] ?? "") === "id" && head.values(label).length > 0;
  // A network's edges may have a count of anything, or the people who live along them.
  const isMeant = ([term, column]: TermColumns[number]) =>
    named[term] !== undefined ||
    (term !== "count" &&
      (term !== "slot" || proposes(keyOf(head.headings[column]), term) || named.start !== undefined) &&
      (term !== "people" || head.values(column).every((text) => !(Number(text) > ends.length))));
  return { chore, terms: termColumns(head, CHORE_TERMS, reading, ends.concat(chore)).filter(isMeant), hidesLabels };
}

const usedBy = ({ chore, terms, ends, costs = [] }: ListColumns) => [chore].concat(columnsIn(terms), ends, costs);

export function listReader(
  head: Head,
  columns: ListColumns & { readonly hidesLabels?: boolean },
  guess?: Diagnostic,
): TableReader {
  return (cells) => {
    const { notices } = cells.reading;
    if (guess) notices.push(guess);
    readListRows(cells, columns);
    noteUnread(head, usedBy(columns), cells.reading);
    if (columns.hidesLabels)
      notices.push(
        warning("labels", "The chores are named by their ids.", [offer("Use", { labels: true }, " for their labels.")]),
      );
    const units = new Set(
      columns.costs?.map((column) => /[([]([^()[\]]+)[)\]]$/.exec(head.written[column] ?? "")?.[1].toLowerCase()),
    );
    if (units.size > 1 && Array.from(units).every((unit) => unit !== undefined && isUnit(unit))) {
      notices.push(
        warning(
          "units",
          `The costs are in different units, ${listed(Array.from(units), (unit) => quote(String(unit)))}, and were not converted. The costs of ${WORDS.anAgent} in both columns are compared, so use one unit.`,
        ),
      );
    }
  };
}
