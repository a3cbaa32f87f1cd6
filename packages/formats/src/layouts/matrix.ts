import type { Offer } from "@efx-orient/model";
import { invalid, listed, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { type Cells, requireName, type TableReader } from "../table/cells.js";
import { Head, SKIPPED } from "../table/header.js";
import { CHORE_KEYS, keyOf, PLAIN_CHORE_KEYS, preferredColumn, ROTA_KEYS } from "../table/headings.js";
import {
  CHORE_TERMS,
  columnsIn,
  noteOnTermRow,
  noteOnTerms,
  TERMS_OF_AGENTS,
  type TermColumns,
  termColumns,
  termNamed,
} from "../table/terms.js";
import { proposes } from "../table/vocabulary.js";
import { isClock, isUnit, looksNumeric } from "../text/words.js";
import {
  cornerOf,
  costsInRow,
  type GridColumns,
  gridColumns,
  isProse,
  looksLikeProperty,
  nextInGrid,
  noteColumns,
} from "./grid-columns.js";
import { END_KEYS, endPairsIn, namedColumns, RARE_END_KEYS } from "./list-columns.js";
import { nobodyCan } from "./offers.js";
import { SumRows } from "./sums.js";

// A row for each chore and a column for each agent.

const LIST_KEY = /^((cost|utility|weight)s?([ab12]|source|target|from|to)?|agent|owner)$/;

/** A header whose chores' column is plainly one. */
export function recogniseMatrix(head: Head, reading: Reading): TableReader | undefined {
  const named = namedColumns(head.headings, reading);
  return named && around(head, named.chore ?? preferredColumn(head.headings, PLAIN_CHORE_KEYS), reading, false);
}

/** A header with a vague or empty corner. A title or a row of data can look like that, so this is the last resort. */
export function recogniseVagueMatrix(head: Head, reading: Reading): TableReader | undefined {
  const plain = withAgentsFromBrackets(head, reading.layout === "matrix");
  return aroundCorner(head, reading) ?? (plain && (recogniseMatrix(plain, reading) ?? aroundCorner(plain, reading)));
}

/** "Minutes (Ada)" beside "Minutes (Bo)" gives one amount for each agent. A word in lower case may be no name. */
function withAgentsFromBrackets({ table, line, headings, written }: Head, isForced: boolean): Head | undefined {
  const parts = written.map((heading, column) => {
    if (headings[column] === SKIPPED) return undefined;
    const [, amount = "", name = ""] = /^([^([]+)[([]([^()[\]]+)[)\]]$/.exec(heading) ?? [];
    const isName = !looksLikeProperty(name) && !isUnit(name) && (isForced || !/^\p{Ll}/u.test(name));
    return looksLikeProperty(amount) && isName ? { amount, name } : undefined;
  });
  const amount = parts.find((each) => each)?.amount;
  const names = parts.map((each) => (each && each.amount === amount ? each.name.trim() : undefined));
  if (names.filter(Boolean).length < 2) return undefined;
  const plain = headings.map((heading, column) => names[column] ?? heading);
  return new Head(table, line, plain, {});
}

function aroundCorner(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const isForced = reading.layout === "matrix";
  const isNumbered =
    Number(headings[1]) <= 1 &&
    headings.every((heading, at) => heading === (at === 0 ? "" : String(Number(headings[1]) + at - 1)));
  if (reading.columns?.chore !== undefined || (headings.some(looksNumeric) && !isForced && !isNumbered))
    return undefined;
  const vague = preferredColumn(headings, CHORE_KEYS);
  const areDistinct = () => new Set(head.values(0)).size === head.values(0).length;
  const hasSlots = () => termColumns(head, ["slot"], reading, [0], true).length > 0;
  const isRota = ROTA_KEYS.includes(keyOf(headings[0])) && (areDistinct() || hasSlots());
  // After the date, a rota says which of its roles a row is.
  const role = headings.findIndex((heading) => proposes(keyOf(heading), "duty"));
  const isByDate = role > 0 && proposes(keyOf(headings[0]), "date") && !head.values(role).some(looksNumeric);
  if (vague < 0 && isByDate && termColumns(head, ["slot"], reading, [role], true).length > 0)
    return around(head, role, reading, false);
  if (vague < 0 && isRota) return around(head, 0, reading, false);
  // Whatever the headings mean, a row with a day and hours is a chore.
  const [[, , when] = []] = vague < 0 ? termColumns(head, ["slot"], reading, [], true) : [];
  const label = headings.findIndex((_, column) => !when?.columns.includes(column));
  if (when && when.day >= 0 && when.start >= 0 && isProse(head, label, reading))
    return around(head, label, reading, false);
  return around(head, vague >= 0 ? vague : Math.max(cornerOf(headings), isForced ? 0 : -1), reading, true);
}

function around(head: Head, chore: number, reading: Reading, isVague: boolean): TableReader | undefined {
  const named = namedColumns(head.headings, reading);
  if (chore < 0 || !named) return undefined;
  const isForced = reading.layout === "matrix";
  const terms = termColumns(head, CHORE_TERMS, reading, [chore], true);
  const columns = gridColumns(head, chore, columnsIn(terms), "agent", reading);
  if (columns.grid.length < (isForced && !isVague ? 1 : 2) || (!isForced && resemblesOther(head, columns, terms)))
    return undefined;

  return (cells) => {
    const agents = listed(columns.grid, (column) => quote(head.written[column]), 6);
    const repeats = noteOnTerms(head, terms);
    const mayBeTurned = isVague && !isForced && terms.length === 0;
    // Nothing in such a file says whether its rows or its columns are the people.
    const turn = mayBeTurned ? offer("If the rows are the agents, use", { layout: "agent-rows" }) : undefined;
    const message = `Read as a matrix: each row is a chore, and the ${WORDS.agents} are ${agents}.${repeats}`;
    reading.notices.push((turn ? warning : note)("read-as-matrix", message, [turn]));
    if (turn) reading.alternatives.push("agent-rows");
    readMatrixRows(cells, head.written, columns, terms, turn);
    noteColumns(cells.head, columns, "agent", reading);
  };
}

/** A list whose costs are missing or misnamed must not pass for a matrix, nor may chores with their properties. */
function resemblesOther(head: Head, { grid }: GridColumns, terms: TermColumns): boolean {
  const { headings } = head;
  // Beside a count, numbers under A and B are the costs of two people.
  const areCosts = terms.length > 0 && grid.every((column) => head.values(column).every(looksNumeric));
  const holdsNames = (key: string) => {
    const column = headings.findIndex((heading) => keyOf(heading) === key);
    return (
      !columnsIn(terms).includes(column) && head.values(column).some((text) => !looksNumeric(text) && !isClock(text))
    );
  };
  return (
    headings.some((heading) => LIST_KEY.test(keyOf(heading))) ||
    grid.every((column) => looksLikeProperty(headings[column])) ||
    (grid.length === 2 &&
      !areCosts &&
      endPairsIn(
        grid.map((column) => headings[column]),
        END_KEYS,
      ).length > 0) ||
    (endPairsIn(headings, END_KEYS.concat(RARE_END_KEYS)).some((pair) => pair.every(holdsNames)) && grid.length < 4)
  );
}

function readMatrixRows(
  cells: Cells,
  names: readonly string[],
  columns: GridColumns,
  termsAt: TermColumns,
  turn?: Offer,
): void {
  const { rows, builder, reading } = cells;
  const agentIn = new Int32Array(names.length);
  columns.grid.forEach((column, agent) => {
    cells.column = column;
    agentIn[column] = builder.agents.intern(requireName(names[column]));
    if (agentIn[column] !== agent)
      throw invalid.clash(`two columns have this ${WORDS.agent}'s name. Merge or rename them.`);
  });
  const sums = new SumRows(cells, "chore");
  while (nextInGrid(cells, columns.grid)) {
    const name = rows.text(columns.label);
    const term = termNamed(name, TERMS_OF_AGENTS, reading);
    if (term) {
      for (const column of columns.grid) cells.addAgentTerm(term, column, agentIn[column]);
      reading.notices.push(noteOnTermRow(name, term));
      continue;
    }
    if (/^shares?$/i.test(name) && !reading.keep?.includes(name)) {
      reading.notices.push(
        warning(
          "doubtful-row",
          `The row ${quote(name)} was read as a chore. If it holds each ${WORDS.agent}'s share of the work, call it "fair share".`,
        ),
      );
    }
    const row = costsInRow(cells, columns, `a matrix with a column for each ${WORDS.agent}`);
    const terms = cells.choreTerms(termsAt);
    if (sums.skips(name, row.columns, row.costs, terms?.count)) continue;
    cells.column = columns.label;
    if (name === "") throw invalid.blank("the chore has no name. Name it, or remove the row if it is a sum.");
    if (row.columns.length === 0 && !reading.leaveOpen)
      throw nobodyCan(name, " If it is a heading, remove the row.", turn);
    cells.addChore(
      columns.label,
      row.columns.length === 0 ? { ...terms } : terms,
      row.columns.map((column) => agentIn[column]),
      row.costs,
    );
  }
  sums.finish();
}
