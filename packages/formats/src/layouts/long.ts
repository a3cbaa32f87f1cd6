import { invalid, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import type { Head } from "../table/header.js";
import { AGENT_KEYS, CHORE_KEYS, columnOf, PLAIN_CHORE_KEYS, preferredColumn, unitIn } from "../table/headings.js";
import { CHORE_TERMS, columnsIn, TERMS_OF_AGENTS, termColumns } from "../table/terms.js";
import { looksNumeric } from "../text/words.js";
import { isForm } from "./agent-rows.js";
import { noteMeaning } from "./grid-columns.js";
import { AMOUNTS, LOOSE_AMOUNTS, namedColumns } from "./list-columns.js";
import { Offers } from "./offers.js";
import { skipsSumRow } from "./sums.js";
import { noCostsBut, noteUnread, OTHER_COLUMNS } from "./unread.js";

const RESULT =
  "It looks like a result, as efx solve writes it, and not like an instance. To judge it, use efx check INSTANCE RESULT.";

/** A row for each end: a chore, an agent who can do it, and the cost. */
export function recogniseLong(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const named = namedColumns(headings, reading);
  if (!named) return undefined;
  const isAsked = reading.layout === "long" || named.agent !== undefined;
  if (!isAsked && named.chore === undefined && isForm(headings)) return undefined;
  const chore = named.chore ?? preferredColumn(headings, isAsked ? CHORE_KEYS : PLAIN_CHORE_KEYS);
  const agentApartFrom = (taken: readonly number[]) =>
    preferredColumn(
      headings.map((heading, column) => (column === chore || taken.includes(column) ? "" : heading)),
      AGENT_KEYS.concat("owner", "name"),
    );
  // A column "people" of numbers names the agents only where no other does.
  const other = chore < 0 ? -1 : (named.agent ?? agentApartFrom(columnsIn(termColumns(head, ["people"], reading))));
  const agent = other < 0 && chore >= 0 ? agentApartFrom([]) : other;
  if (chore < 0 || agent < 0) return undefined;
  const amounts = AMOUNTS.concat(LOOSE_AMOUNTS).map(({ word, plural, meaning }) => ({
    meaning,
    column:
      named[word as "cost"] ??
      (named.cost === undefined && named.utility === undefined ? columnOf(headings, [word, plural]) : -1),
  }));
  const found = amounts.findIndex(({ column }) => column >= 0);
  const numeric = head.written.filter((_, column) => head.values(column).some(looksNumeric));
  // With several columns of numbers and no plain cost, the agent's column is a remark in a matrix.
  if (!isAsked && (found < 0 || found >= AMOUNTS.length) && numeric.length > 1) return undefined;
  if (found < 0) {
    if (numeric.length === 0) throw invalid.costs(`there is no column of costs. ${RESULT}`);
    throw noCostsBut(numeric[0]);
  }
  const { column: cost, meaning } = amounts[found];
  const choreTerms = termColumns(head, CHORE_TERMS, reading, [chore, agent, cost]);
  const agentTerms = termColumns(head, TERMS_OF_AGENTS, reading, [chore, agent, cost]);

  return (cells) => {
    const { rows, builder } = cells;
    const offers = new Offers();
    rows.expectNames?.([
      [agent, builder.agents],
      [chore, offers.chores],
    ]);
    const costColumns = [cost];
    while (cells.next(costColumns)) {
      if (rows.isBlank(agent) || rows.isBlank(chore)) {
        if (skipsSumRow(cells, [agent])) continue;
        cells.column = rows.isBlank(agent) ? agent : chore;
        const isResult = /^(set aside|conflict)$/.test(rows.text(cost + 1));
        throw invalid.blank(
          `the ${rows.isBlank(agent) ? WORDS.agent : "chore"} is missing. ${isResult ? RESULT : "Each row needs both."}`,
        );
      }
      let number = cells.name(chore, offers.chores);
      const owner = cells.name(agent, builder.agents);
      const terms = cells.choreTerms(choreTerms);
      if (terms) {
        number = offers.inSlot(number, terms.slot);
        offers.addTerms(number, terms);
      }
      for (const [term, column] of agentTerms) cells.addAgentTerm(term, column, owner);
      if ((rows.isBlank(cost) && !reading.values) || !cells.isCannot(cost))
        offers.add(number, owner, cells.cost(cost, meaning), rows.line);
    }
    cells.column = -1;
    offers.addTo(builder, reading);
    if (found >= AMOUNTS.length) {
      const message = `Read with a row for each chore and ${WORDS.agent}, and the costs in ${quote(head.written[cost])}.`;
      reading.notices.push(note("read-as-long", message, [OTHER_COLUMNS], { unit: unitIn(headings[cost]) }));
    }
    if (!isAsked && offers.endCount > 0 && offers.endCount === offers.chores.length) {
      const message = `Each chore has only one row, so there is nothing to choose. ${RESULT}`;
      reading.notices.push(warning("nothing-to-choose", message, [tip("--layout long silences this.")]));
    }
    noteMeaning(head, [cost], reading);
    noteUnread(head, [chore, agent, cost].concat(columnsIn(choreTerms), columnsIn(agentTerms)), reading);
  };
}
