import type { Diagnostic } from "@efx-orient/model";
import { type AgentTerm, listed, note, quote } from "@efx-orient/model/internal";
import type { ReadOptions } from "../options.js";
import { isCannot, looksNumeric } from "../text/words.js";
import type { Head } from "./header.js";
import { columnOf, keyOf, namedColumn } from "./headings.js";
import { slotColumns } from "./slot-columns.js";
import type { SlotColumns } from "./slot-reader.js";
import { proposes } from "./vocabulary.js";

// Beside its costs, a table may hold terms of its chores and of its agents, each in a row or column of its own.

export type ChoreTerm = "count" | "people" | "slot" | "turns";
export type Term = ChoreTerm | AgentTerm;
/** A slot may be spread over several columns. */
export type TermColumns<Some extends Term = ChoreTerm> = readonly (readonly [
  term: Some,
  column: number,
  parts?: SlotColumns,
])[];

/** The heading that we write. */
export const TERM_HEADINGS: Record<Term, string> = {
  count: "count",
  people: "people",
  slot: "slot",
  turns: "take turns",
  shares: "fair share",
  most: "most chores",
  rest: "rest slots",
};
export const CHORE_TERMS = ["count", "people", "slot", "turns"] as const;
export const TERMS_OF_AGENTS = ["shares", "most", "rest"] as const;

/** The term that a row or column of this name holds, unless the user said to keep it as an agent or a chore. */
export function termNamed<Some extends Term>(name: string, terms: readonly Some[], { keep }: ReadOptions) {
  const key = keyOf(name);
  const term = terms.find((each) => proposes(key, each));
  return term && !keep?.some((kept) => keyOf(kept) === key) ? term : undefined;
}

/** The columns of those of these terms that are there. `taken` have other roles. See `slotColumns` for `takesDates`. */
export function termColumns<Some extends Term>(
  head: Head,
  terms: readonly Some[],
  reading: ReadOptions,
  taken: readonly number[] = [],
  takesDates = false,
): TermColumns<Some> {
  const columnFor = (term: Some) => {
    const name = reading.columns?.[term];
    if (name !== undefined) return namedColumn(head.headings, name);
    const free = head.headings.map((heading, at) =>
      !taken.includes(at) && termNamed(heading, [term], reading) ? heading : "",
    );
    const column = columnOf(free, free.filter(Boolean).map(keyOf));
    // A column "people" may well list names.
    const holdsNames = () => !head.values(column).some(looksNumeric) && !head.values(column).every(isCannot);
    return column >= 0 && term === "people" && holdsNames() ? -1 : column;
  };
  return terms.flatMap((term): TermColumns<Some> => {
    const column = columnFor(term);
    if (term !== "slot") return column < 0 && reading.columns?.[term] === undefined ? [] : [[term, column]];
    const parts = slotColumns(head, column, taken, reading, takesDates);
    return parts.columns.length > 0 ? [[term, parts.columns[0], parts]] : [];
  });
}

export const columnsIn = (terms: TermColumns<Term>) => terms.flatMap(([, column, parts]) => parts?.columns ?? column);

const MEANINGS: Record<Term, string> = {
  count: "how often each comes up",
  people: "how many people each needs",
  slot: "when each happens",
  turns: "where people take turns",
  shares: "the shares of the work",
  most: "the most chores that each may have",
  rest: "the slots of rest after a chore",
};

/** A sentence for each term that has a column, each after a space. */
export function noteOnTerms({ headings }: Head, terms: TermColumns<Term>): string {
  const sentences = terms.map((term) => {
    const names = columnsIn([term]).map((column) => headings[column]);
    return ` ${listed(names, quote)} ${names.length > 1 ? "say" : "says"} ${MEANINGS[term[0]]}.`;
  });
  return sentences.join("");
}

export function noteOnTermRow(name: string, term: Term): Diagnostic {
  const meaning = term === "count" ? "how often each chore comes up" : MEANINGS[term];
  return note("term-row", `Read the row ${quote(name)} as ${meaning}.`);
}
