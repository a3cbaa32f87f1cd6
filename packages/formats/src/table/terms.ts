import { type AgentTerm, quote } from "@efx-orient/model/internal";
import type { ReadOptions } from "../options.js";
import { isCannot, looksNumeric } from "../text/words.js";
import type { Head } from "./header.js";
import { columnOf, keyOf, namedColumn } from "./headings.js";

// Beside its costs, a table may hold terms of its chores and of its agents, each in a row or column of its own.

export type ChoreTerm = "count" | "people" | "slot" | "turns";
export type Term = ChoreTerm | AgentTerm;
export type TermColumns<Some extends Term = ChoreTerm> = readonly (readonly [term: Some, column: number])[];

/** The heading that we write, and then the others that are read. */
export const TERM_HEADINGS: Record<Term, readonly string[]> = {
  count: ["count"],
  people: ["people", "people needed"],
  slot: ["slot", "time slot"],
  turns: ["take turns", "turns"],
  shares: ["fair share", "fair shares"],
  most: ["most chores", "max chores", "max shifts", "max tasks"],
  rest: ["rest slots"],
};
export const CHORE_TERMS = ["count", "people", "slot", "turns"] as const;
export const TERMS_OF_AGENTS = ["shares", "most", "rest"] as const;

const KEYS = new Map(Object.entries(TERM_HEADINGS).flatMap(([term, all]) => all.map((each) => [keyOf(each), term])));

/** The term that a row or column of this name holds, unless the user said to keep it as an agent or a chore. */
export function termNamed<Some extends Term>(name: string, terms: readonly Some[], { keep }: ReadOptions) {
  const key = keyOf(name);
  const term = terms.find((each) => each === KEYS.get(key));
  return term && !keep?.some((kept) => keyOf(kept) === key) ? term : undefined;
}

/** The columns of those of these terms that are there. `taken` have other roles. */
export function termColumns<Some extends Term>(
  head: Head,
  terms: readonly Some[],
  reading: ReadOptions,
  taken: readonly number[] = [],
): TermColumns<Some> {
  const chosen: Partial<Record<Term, string>> = reading.columns ?? {};
  return terms.flatMap((term) => {
    const name = chosen[term];
    if (name !== undefined) return [[term, namedColumn(head.headings, name)] as const];
    const free = head.headings.map((heading, at) =>
      !taken.includes(at) && termNamed(heading, [term], reading) ? heading : "",
    );
    const column = columnOf(free, TERM_HEADINGS[term].map(keyOf));
    // A column "people" may well list names.
    const holdsNames = () => !head.values(column).some(looksNumeric) && !head.values(column).every(isCannot);
    return column < 0 || (term === "people" && holdsNames()) ? [] : [[term, column] as const];
  });
}

export const columnsIn = (terms: TermColumns<Term>) => terms.map(([, column]) => column);

const MEANINGS: Record<Term, string> = {
  count: "how often each comes up",
  people: "how many people each needs",
  slot: "when each happens",
  turns: "where people take turns",
  shares: "each agent's share of the work",
  most: "the most chores that each agent may have",
  rest: "each agent's slots of rest after a chore",
};

/** A sentence for each heading that was read as a term, each after a space. */
export function noteOnTerms(terms: readonly (readonly [Term, string])[]): string {
  return terms.map(([term, heading]) => ` ${quote(heading)} says ${MEANINGS[term]}.`).join("");
}

export function noteOnTermRow(name: string, term: Term): string {
  return `Read the row ${quote(name)} as ${term === "count" ? "how often each chore comes up" : MEANINGS[term]}.`;
}
