import type { InputError, Offer } from "@efx-orient/model";
import {
  type Decimal,
  groupBy,
  type InstanceBuilder,
  invalid,
  NameTable,
  quote,
  type RowInput,
  select,
  WORDS,
} from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { ReadOptions } from "../options.js";
import { CHORE_TERMS, TERM_HEADINGS } from "../table/terms.js";

/** Ends that arrive in any order, each as a chore, an agent and a cost. Chores keep the order of their first mention. */
export class Offers {
  readonly chores = new NameTable();
  private readonly choreAt: number[] = [];
  private readonly agentAt: number[] = [];
  private readonly costAt: Decimal[] = [];
  private readonly lineAt: number[] = [];
  private readonly terms: Partial<RowInput>[] = [];
  private readonly lastInSlot = new Map<number, number>();

  get endCount(): number {
    return this.choreAt.length;
  }

  /** `chore` is its number in `chores`. */
  add(chore: number, agent: number, cost: Decimal, line: number): void {
    this.choreAt.push(chore);
    this.agentAt.push(agent);
    this.costAt.push(cost);
    this.lineAt.push(line);
  }

  /** The number of a chore that may come again in another slot. Without a slot, it is the one that was named last. */
  inSlot(chore: number, slot: string | undefined): number {
    const last = this.lastInSlot.get(chore) ?? chore;
    if (slot === undefined || (this.terms[last]?.slot ?? slot) === slot) return last;
    const number = this.terms[chore].slot === slot ? chore : this.chores.intern(`\0${chore} ${slot}`);
    this.terms[number] ??= { id: this.chores.at(chore) };
    this.lastInSlot.set(chore, number);
    return number;
  }

  /** Each row of a chore may repeat its terms, but not contradict them. */
  addTerms(chore: number, terms: Partial<RowInput> = {}): void {
    const known = this.terms[chore];
    for (const term of CHORE_TERMS) {
      const [earlier, value] = [known?.[term], terms[term]];
      if (earlier === undefined || value === undefined || earlier === value) continue;
      const what =
        term === "count"
          ? `the counts ${earlier} and ${value}`
          : `both ${earlier} and ${value} as ${quote(TERM_HEADINGS[term])}`;
      throw invalid.clash(`the chore ${quote(this.idOf(chore))} has ${what}. Give it one.`);
    }
    this.terms[chore] = { ...known, ...terms };
  }

  private idOf(chore: number): string {
    return this.terms[chore]?.id ?? this.chores.at(chore);
  }

  /** The chores that nobody has offered to do. */
  unwanted(): number[] {
    const wanted = new Set(this.choreAt);
    return Array.from(select(this.chores.length, (chore) => !wanted.has(chore)));
  }

  /** `remedy` is for a chore that nobody can do. */
  addTo(builder: InstanceBuilder, { leaveOpen }: ReadOptions, remedy?: () => Offer): void {
    const { starts, members } = groupBy(Int32Array.from(this.choreAt), this.chores.length);
    const lastChoreOf = new Int32Array(builder.agents.length).fill(-1);
    for (let chore = 0; chore < this.chores.length; chore++) {
      const id = this.idOf(chore);
      const [agents, costs]: [number[], Decimal[]] = [[], []];
      for (let at = starts[chore]; at < starts[chore + 1]; at++) {
        const agent = this.agentAt[members[at]];
        if (lastChoreOf[agent] === chore) {
          const problem = `${quote(builder.agents.at(agent))} has a second cost for the chore ${quote(id)}. Keep one.`;
          throw invalid.clash(problem, { line: this.lineAt[members[at]] });
        }
        lastChoreOf[agent] = chore;
        agents.push(agent);
        costs.push(this.costAt[members[at]]);
      }
      if (agents.length === 0 && !leaveOpen) throw nobodyCan(id, "", remedy?.());
      builder.addRow({ ...this.terms[chore], id }, agents, costs);
    }
  }
}

export function nobodyCan(chore: string, more: string, remedy?: Offer): InputError {
  const message = `nobody can do the chore ${quote(chore)}. Give it a cost, or 0, for at least one ${WORDS.agent}.${more}`;
  return invalid.chore(message, {}, [
    remedy,
    offer("To plan with it left open, use efx plan with", { leaveOpen: true }),
  ]);
}
