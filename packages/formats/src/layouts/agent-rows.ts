import { invalid, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { requireName, type TableReader } from "../table/cells.js";
import type { Head } from "../table/header.js";
import { AGENT_KEYS, keyOf, PLAIN_CHORE_KEYS, partsOf, preferredColumn, repeatsQuestion } from "../table/headings.js";
import {
  CHORE_TERMS,
  columnsIn,
  noteOnTermRow,
  noteOnTerms,
  TERMS_OF_AGENTS,
  termColumns,
  termNamed,
} from "../table/terms.js";
import { proposes } from "../table/vocabulary.js";
import { someNames } from "../text/names.js";
import { looksNumeric } from "../text/words.js";
import {
  cornerOf,
  costsInRow,
  gridColumns,
  isProse,
  isRemarkHeading,
  nextInGrid,
  noteColumns,
} from "./grid-columns.js";
import { namedColumns } from "./list-columns.js";
import { Offers } from "./offers.js";
import { SumRows } from "./sums.js";
import { isCountKey } from "./unread.js";

/** Qualtrics has two more rows of headings, and a poll may give each column's end below its start. */
const isHeadingRow = (label: string, corner: string) =>
  label.startsWith('{"ImportId"') || (/^from$/i.test(corner) && /^(to|until)$/i.test(label));

/** A column of chores makes it a log. A question such as "Chores [dishes]" is none. Only a calendar has a start's date and its time apart. */
export const isForm = (headings: readonly string[]) =>
  headings.some((heading) => proposes(keyOf(heading), "signOfForm")) &&
  !["startdate", "starttime"].every((key) => headings.map(keyOf).includes(key)) &&
  !headings.some((heading) => PLAIN_CHORE_KEYS.includes(keyOf(heading)) && !partsOf(heading));

/** A form that asks the same of several chores. */
export const isQuestionnaire = (headings: readonly string[]) => isForm(headings) && repeatsQuestion(headings);

/** A form's answers: a row for each person, whose name is the answer to some question, beside the tool's own columns. */
export function recogniseSurvey(head: Head, reading: Reading): TableReader | undefined {
  const { headings, sample } = head;
  const keys = headings.map(keyOf);
  if (!isForm(headings) || sample[1]?.[0].startsWith('{"ImportId"')) return undefined;
  const isKept = (column: number) => reading.keep?.includes(headings[column]);
  const tools = Array.from(keys.keys()).filter(
    (column) => proposes(keys[column], "ofForm", "signOfForm") && !isKept(column),
  );
  const asking = (pattern: RegExp) =>
    Array.from(keys.keys()).filter(
      (column) =>
        pattern.test(headings[column]) &&
        head.values(column).some((text) => !looksNumeric(text) && !text.startsWith("{")),
    );
  const distinct = asking(/./).filter(
    (column) =>
      !tools.includes(column) &&
      !isRemarkHeading(headings[column]) &&
      isProse(head, column, reading) &&
      new Set(head.values(column)).size === sample.length,
  );
  const label =
    namedColumns(headings, reading)?.agent ??
    asking(/\b(name|vorname|naam|nom|nombre|nome)\b|^who\b|^person$/i)
      .concat(asking(/e-?mail|username/i), distinct.length === 1 ? distinct : [])
      .at(0);
  if (label === undefined) return undefined;
  const asides = Array.from(keys.keys()).filter(
    (column) =>
      !isKept(column) &&
      ((/^how many/i.test(headings[column]) && proposes(keys[column], "capacity")) ||
        (/\bname\b/i.test(headings[column]) && head.values(column).length === 0)),
  );
  return readerOf(
    head,
    label,
    tools.concat(asides).filter((column) => column !== label),
    reading,
    reading.layout !== undefined,
  );
}

/** The matrix turned over: a row for each agent and a column for each chore. */
export function recogniseAgentRows(head: Head, reading: Reading): TableReader | undefined {
  const { headings } = head;
  const named = namedColumns(headings, reading);
  const isAsked = reading.layout === "agent-rows" || named?.agent !== undefined;
  if (!named || (!isAsked && headings.some(looksNumeric))) return undefined;
  // Beside "How much do you mind [dishes]" a name is a person's. Beside "Cost [Ada]" it is a chore's.
  const asksPeople = repeatsQuestion(
    headings.filter((each) => /\b(you|chores?|tasks?)\b/i.test(partsOf(each)?.[0] ?? "")),
  );
  const keys = isAsked || asksPeople ? AGENT_KEYS.concat("name") : AGENT_KEYS;
  const known = named.agent ?? preferredColumn(headings, keys);
  const isPoll = /^from$/i.test(headings[0]) && isHeadingRow(head.sample[0]?.[0] ?? "", headings[0]);
  if (known < 0 && !isAsked && !isPoll) return undefined;
  return readerOf(head, known >= 0 ? known : Math.max(cornerOf(headings), 0), [], reading, isAsked);
}

/** `ofTool` are columns that hold no chore. */
function readerOf(
  head: Head,
  label: number,
  ofTool: readonly number[],
  reading: Reading,
  isAsked: boolean,
): TableReader | undefined {
  const { headings } = head;
  const terms = termColumns(head, TERMS_OF_AGENTS, reading, [label]);
  const isDetail = (column: number) =>
    column !== label && proposes(keyOf(headings[column]), "ofPerson") && !reading.keep?.includes(headings[column]);
  const asides = Array.from(headings.keys()).filter((column) => ofTool.includes(column) || isDetail(column));
  const found = gridColumns(head, label, columnsIn(terms).concat(asides), "chore", reading);
  const columns = {
    ...found,
    others: found.others.concat(asides.filter((column) => head.values(column).length > 0)).sort((x, y) => x - y),
  };
  if (columns.grid.length < (isAsked ? 1 : 2)) return undefined;

  return (cells) => {
    const { rows, builder } = cells;
    const offers = new Offers();
    const choreIn = new Int32Array(headings.length);
    choreNames(
      columns.grid.map((column) => head.written[column]),
      head.sample[0]?.[label]?.startsWith("{") === true,
    ).forEach((name, chore) => {
      cells.column = columns.grid[chore];
      choreIn[cells.column] = offers.chores.intern(requireName(name));
      if (choreIn[cells.column] !== chore) throw invalid.clash("two columns have this chore's name. Rename one.");
    });
    const sums = new SumRows(cells, "agent");
    while (nextInGrid(cells, columns.grid)) {
      const name = rows.text(columns.label);
      if (cells.position === 1 && isHeadingRow(name, headings[label])) continue;
      const choreTerm = termNamed(name, CHORE_TERMS, reading);
      if (choreTerm === "count" && sums.skipsTally(name, columns.grid)) continue;
      if (choreTerm) {
        for (const column of columns.grid) offers.addTerms(choreIn[column], cells.choreTerms([[choreTerm, column]]));
        reading.notices.push(noteOnTermRow(name, choreTerm));
        continue;
      }
      if (isCountKey(keyOf(name)) && !reading.keep?.includes(name)) {
        reading.notices.push(
          warning(
            "doubtful-row",
            `The row ${quote(name)} was read as ${WORDS.anAgent}. If it says how often each chore comes up, call it "count".`,
          ),
        );
      }
      const row = costsInRow(cells, columns, `one with a row for each ${WORDS.agent}`);
      if (sums.skips(name, row.columns, row.costs)) continue;
      cells.column = columns.label;
      const agent = builder.declareAgent(requireName(name));
      for (const [term, column] of terms) cells.addAgentTerm(term, column, agent);
      for (const [at, column] of row.columns.entries()) offers.add(choreIn[column], agent, row.costs[at], rows.line);
    }
    sums.finish();
    cells.column = -1;
    const unwanted = () => offers.unwanted().map((chore) => head.written[columns.grid[chore]]);
    offers.addTo(builder, reading, () => offer("To plan the rest, use", { skip: unwanted() }));
    if (!isAsked) {
      const agents = someNames(builder.agents);
      const ofTerms = noteOnTerms(head, terms);
      reading.notices.push(
        note(
          "read-as-agent-rows",
          `Read as agent-rows: the ${WORDS.agents} are ${agents}, and each column is a chore.${ofTerms}`,
        ),
      );
      reading.alternatives.push("matrix");
    }
    noteColumns(head, columns, "chore", reading);
    noteOtherQuestions(
      columns.grid.map((column) => head.written[column]),
      reading,
    );
  };
}

function choreNames(headings: readonly string[], hasDashes: boolean): readonly string[] {
  const parts = headings.map((heading) => partsOf(heading, hasDashes));
  return parts.every((each) => each && each[0] === parts[0]?.[0])
    ? parts.map((each) => each?.[1].trim() ?? "")
    : headings;
}

function noteOtherQuestions(headings: readonly string[], { notices, keep = [] }: Reading): void {
  if (!repeatsQuestion(headings)) return;
  for (const heading of headings.filter((each) => !partsOf(each) && !keep.includes(each))) {
    const message = `${quote(heading)} is another kind of question, but was read as a chore.`;
    notices.push(warning("doubtful-column", message, [offer("If it is none, use", { skip: [heading] })]));
  }
}
