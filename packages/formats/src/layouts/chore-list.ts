import { invalid, listed, note, quote } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { CHORE_KEYS, keyOf, preferredColumn, ROTA_KEYS, unitIn } from "../table/headings.js";
import { CHORE_TERMS, columnsIn, noteOnTerms, type TermColumns, termColumns } from "../table/terms.js";
import { cleanName } from "../text/names.js";
import { nextInGrid, noteMeaning } from "./grid-columns.js";
import { AMOUNTS, LOOSE_AMOUNTS, namedColumns } from "./list-columns.js";
import { SumRows } from "./sums.js";
import { isCounterKey, isCountKey, isInterval, noteUnread } from "./unread.js";

/** A row for each chore, with one cost or none. The option `among` names the agents, who can all do everything. */
export function recogniseChoreList(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const named = namedColumns(headings, reading);
  const chore =
    named?.chore ?? preferredColumn(headings, CHORE_KEYS.filter((key) => key !== "id").concat(ROTA_KEYS, "title"));
  if (!named || chore < 0) return undefined;
  const isAmount = (text: string) => /^\W?\d/.test(text) && !/^\d{4}[-/]/.test(text);
  const numeric = Array.from(headings.keys()).filter(
    (column) =>
      column !== chore &&
      headings[column] !== SKIPPED &&
      !isCounterKey(keyOf(headings[column])) &&
      head.values(column).some(isAmount),
  );
  const own = termColumns(head, CHORE_TERMS, reading, [chore], true);
  const counts = numeric.filter(
    (column) =>
      isCountKey(keyOf(headings[column])) &&
      !isInterval(headings[column]) &&
      head.values(column).every((text) => /^[1-9]\d*([.,]0+)?$/.test(text)),
  );
  const terms: TermColumns =
    own.some(([term]) => term === "count") || counts.length !== 1 ? own : own.concat([["count", counts[0]]]);
  const amounts = numeric.filter(
    (column) => !columnsIn(terms).includes(column) && !isCountKey(keyOf(headings[column])),
  );
  const byWord = AMOUNTS.concat(LOOSE_AMOUNTS).map(({ word }) =>
    amounts.find((column) => keyOf(headings[column]).includes(word)),
  );
  const cost =
    named.cost ?? named.utility ?? (amounts.length === 1 ? amounts[0] : byWord.find((column) => column !== undefined));
  if (cost === undefined && amounts.length > 1) {
    const names = amounts.map((column) => head.written[column]);
    throw invalid.columns(`any of ${listed(names, quote, 6, "or")} could be the cost.`, {}, [
      offer("Choose one, as with", { columns: { cost: names[0] } }),
    ]);
  }

  return (cells) => {
    const { rows, builder } = cells;
    const agents = (reading.among ?? []).map((name) => builder.declareAgent(cleanName(name)));
    const sums = new SumRows(cells, "chore");
    while (nextInGrid(cells, [cost ?? chore])) {
      const [ownTerms, amount] = [cells.choreTerms(terms), cost === undefined ? 1 : cells.cost(cost, "either")];
      if (cost !== undefined && sums.skips(rows.text(chore), [cost], [amount], ownTerms?.count)) continue;
      cells.addChore(
        chore,
        ownTerms,
        agents,
        agents.map(() => amount),
      );
    }
    const costs =
      cost === undefined
        ? "There is no column of costs, so each costs 1."
        : `Each has the same cost for everyone, which is in ${quote(head.written[cost])}.`;
    const ofTerms = noteOnTerms(head, terms);
    const message = `Read as a list of chores. ${costs}${ofTerms}`;
    reading.notices.push(note("read-as-chore-list", message, [], { unit: unitIn(headings[cost ?? -1]) }));
    noteMeaning(head, cost === undefined ? [] : [cost], reading);
    noteUnread(head, [chore, cost ?? -1].concat(columnsIn(terms)), reading);
  };
}
