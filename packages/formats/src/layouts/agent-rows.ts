import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { requireName } from "../table/cells.js";
import type { Head } from "../table/header.js";
import { AGENT_KEYS, keyOf, preferredColumn } from "../table/headings.js";
import { CHORE_TERMS, columnsIn, noteOnTermRow, TERMS_OF_AGENTS, termColumns, termNamed } from "../table/terms.js";
import { someNames } from "../text/names.js";
import { looksNumeric } from "../text/words.js";
import { cornerOf, costsInRow, gridColumns, noteColumns } from "./grid-columns.js";
import { namedColumns } from "./list-columns.js";
import { Offers } from "./offers.js";
import { SumRows } from "./sums.js";
import { isCountKey } from "./unread.js";

/** The matrix turned over: a row for each agent and a column for each chore, as a form's answers are. */
export function recogniseAgentRows(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const named = namedColumns(headings, reading);
  const isAsked = reading.layout === "agent-rows" || named?.agent !== undefined;
  if (!named || (!isAsked && headings.some(looksNumeric))) return undefined;
  const known = named.agent ?? preferredColumn(headings, isAsked ? AGENT_KEYS.concat("name") : AGENT_KEYS);
  if (known < 0 && !isAsked) return undefined;
  const label = known >= 0 ? known : Math.max(cornerOf(headings), 0);
  const terms = termColumns(head, TERMS_OF_AGENTS, reading, [label]);
  const columns = gridColumns(head, label, columnsIn(terms), reading);
  if (columns.grid.length < (isAsked ? 1 : 2)) return undefined;

  return (cells) => {
    const { rows, builder } = cells;
    const offers = new Offers();
    const choreIn = new Int32Array(headings.length);
    choreNames(columns.grid.map((column) => headings[column])).forEach((name, chore) => {
      cells.column = columns.grid[chore];
      choreIn[cells.column] = offers.chores.intern(requireName(name));
      if (choreIn[cells.column] !== chore) throw new InputError("two columns have this chore's name. Rename one.");
    });
    const sums = new SumRows(cells, "agent");
    while (cells.next(columns.grid)) {
      const name = rows.text(columns.label);
      const choreTerm = termNamed(name, CHORE_TERMS, reading);
      if (choreTerm) {
        for (const column of columns.grid) offers.addTerms(choreIn[column], cells.choreTerms([[choreTerm, column]]));
        reading.notices.push(noteOnTermRow(name, choreTerm));
        continue;
      }
      if (isCountKey(keyOf(name)) && !reading.keep?.includes(name)) {
        reading.notices.push(
          `The row ${quote(name)} was read as an agent. If it says how often each chore comes up, call it "count".`,
        );
      }
      const row = costsInRow(cells, columns, "one with a row for each agent");
      if (sums.skips(name, row.columns, row.costs)) continue;
      cells.column = columns.label;
      const agent = builder.declareAgent(requireName(name));
      for (const [term, column] of terms) cells.addAgentTerm(term, column, agent);
      for (const [at, column] of row.columns.entries()) offers.add(choreIn[column], agent, row.costs[at], rows.line);
    }
    sums.finish();
    cells.column = -1;
    offers.addTo(builder);
    if (!isAsked) {
      const agents = someNames(builder.agents);
      reading.notices.push(
        `Read as --layout agent-rows: the agents are ${agents}, and each column is a chore. If the rows are the chores, use --layout matrix.`,
      );
      reading.alternatives.push("matrix");
    }
    noteColumns(head, columns, "chore", reading);
  };
}

/** A form repeats its question in each heading, as in "How much do you mind [Dishes]". */
function choreNames(headings: readonly string[]): readonly string[] {
  const parts = headings.map((heading) => /^([^[\]]+)\[([^[\]]+)\]$/.exec(heading));
  return parts.every((each) => each && each[1] === parts[0]?.[1])
    ? parts.map((each) => each?.[2].trim() ?? "")
    : headings;
}
