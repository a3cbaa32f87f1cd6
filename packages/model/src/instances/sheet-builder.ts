import { invalid, locate, quote } from "../messages/errors.js";
import { WORDS } from "../messages/vocabulary.js";
import type { Names } from "../values/names.js";
import type { Amount } from "./chore-input.js";
import { AGENT_TERMS, type AgentTerm, type ByName, type ChoreRow, pairsOf, type TeamSheet } from "./sheet.js";

/** Each agent's terms. One number for `most` or `rest` holds for everyone. */
export interface AgentTerms {
  /** How much of the work each should do, relative to the others. The default is 1. */
  readonly shares?: ByName<Amount>;
  /** The most chores that each may hold. */
  readonly most?: number | ByName<number>;
  /** After a chore, an agent has none in this many slots. */
  readonly rest?: number | ByName<number>;
}

/** Checks some agents' terms, and hands each to `set`. Without an agent, it holds for everyone. */
export function readTerms(
  terms: AgentTerms,
  agents: Names,
  set: (term: AgentTerm, agent: string | undefined, value: string | number) => void,
): void {
  for (const term of ["shares", "most", "rest"] as const) {
    const values = terms[term];
    if (values === undefined) continue;
    const isForAll = typeof values !== "object" && term !== "shares";
    for (const [agent, value] of isForAll ? [[undefined, values]] : pairsOf(values as ByName<Amount>, term)) {
      try {
        if (agent !== undefined && agents.indexOf(String(agent)) < 0) {
          throw invalid.name(`there is no ${WORDS.agent} ${quote(String(agent))} in the instance. Check its spelling.`);
        }
        set(term, agent === undefined ? agent : String(agent), AGENT_TERMS[term](value));
      } catch (error) {
        throw locate(error, { field: agent === undefined ? term : `${term} of ${quote(String(agent))}` });
      }
    }
  }
}

/** Collects the `TeamSheet` of an instance that is being built. */
export class SheetBuilder {
  private readonly rows: ChoreRow[] = [];
  private readonly terms = { shares: new Map(), most: new Map(), rest: new Map() };
  /** For each id that has a slot: its first chore, its copies so far, and its slots. */
  private readonly slotted = new Map<string, { first: number; copies: number; slots: Set<string> }>();
  /** The chores that had their id to themselves until it came again in another slot. */
  readonly renamed = new Map<number, string>();

  /** For a row with terms. Returns how many copies of this id there were before, in other slots. */
  addRow(row: ChoreRow): number {
    const { id, first, count, people, slot } = row;
    this.rows.push(row);
    if (slot === undefined) return 0;
    if (slot === "") throw invalid.blank("a slot's name is empty. Name it, or leave it out.");
    const known = this.slotted.get(id) ?? { first, copies: 0, slots: new Set() };
    if (known.slots.has(slot)) {
      throw invalid.repeat(
        `the chore ${quote(id)} is repeated in the slot ${quote(slot)}. Use one row, with "people".`,
      );
    }
    if (known.copies === 1) this.renamed.set(known.first, `${id}#1`);
    this.slotted.set(id, { ...known, copies: known.copies + count * people, slots: known.slots.add(slot) });
    return known.copies;
  }

  addTerms(terms: AgentTerms, agents: Names): void {
    readTerms(terms, agents, (term, agent, value) => {
      for (const name of agent === undefined ? agents : [agent]) this.terms[term].set(name, value);
    });
  }

  build(): TeamSheet | undefined {
    const isEmpty = this.rows.length === 0 && Object.values(this.terms).every(({ size }) => size === 0);
    return isEmpty ? undefined : { ...this.terms, rows: this.rows };
  }
}
