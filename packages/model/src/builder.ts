import { asName, type ChoreInput, checkChore } from "./chore-input.js";
import { createCosts, type Decimal } from "./costs.js";
import { InputError, quote } from "./errors.js";
import { grow } from "./grow.js";
import type { Instance, Valuation } from "./instance.js";
import { LIMITS } from "./limits.js";
import { NameTable } from "./names.js";

/** Collects an instance chore by chore. For each chore, intern its id in `chores` and then call `add`. */
export class InstanceBuilder {
  readonly agents: NameTable;
  readonly chores: NameTable;
  choreCount = 0;
  private ends: Int32Array;
  private values: Float64Array;
  private readonly long: (string | undefined)[] = [];

  constructor(expectedChores = 16) {
    const room = 2 * Math.min(expectedChores, LIMITS.chores);
    this.agents = new NameTable(room / 2);
    this.chores = new NameTable(room / 2);
    this.ends = new Int32Array(room);
    this.values = new Float64Array(room);
  }

  /** Adds an agent that is listed apart from the chores, and returns its number. */
  declareAgent(name: string): number {
    const known = this.agents.length;
    if (this.agents.intern(asName(name)) === known) return known;
    throw new InputError(`the agent ${quote(name)} is listed twice. List each agent once.`);
  }

  /** Checks and adds a chore as users write it. */
  addInput(chore: ChoreInput, valuation?: Valuation): void {
    const { id, agents, costs } = checkChore(chore, String(this.choreCount + 1), valuation);
    const [a, b = a] = agents.map((name) => this.agents.intern(name));
    this.add(this.chores.intern(id), a, b, costs[0], costs[1] ?? costs[0]);
  }

  /** `chore` is what interning the id returned. A self-loop repeats its agent and its cost. */
  add(chore: number, a: number, b: number, costA: Decimal, costB: Decimal): void {
    if (chore !== this.choreCount) {
      throw new InputError(`the chore id ${quote(this.chores.at(chore))} is repeated. Give each chore its own id.`);
    }
    if (chore >= LIMITS.chores)
      throw new InputError(`there are more than the limit of ${LIMITS.chores} chores. Split the instance.`);
    if (a === b && costA !== costB) {
      throw new InputError(
        `this chore has ${quote(this.agents.at(a))} at both ends but two costs, ${costA} and ${costB}. Give it one cost.`,
      );
    }
    if (2 * chore + 2 > this.ends.length) {
      this.ends = grow(this.ends, 2 * chore + 2);
      this.values = grow(this.values, 2 * chore + 2);
    }
    this.setEnd(2 * chore, a, costA);
    this.setEnd(2 * chore + 1, b, costB);
    this.choreCount++;
  }

  build(): Instance {
    const { agents, chores, choreCount } = this;
    const values = this.values.subarray(0, 2 * choreCount);
    const costly = new Uint8Array(values.length);
    for (let end = 0; end < values.length; end++) costly[end] = +(values[end] > 0);
    const ends = this.ends.subarray(0, values.length);
    return {
      agentCount: agents.length,
      choreCount,
      ends,
      costly,
      agents,
      chores,
      costs: createCosts(values, this.long),
    };
  }

  private setEnd(end: number, agent: number, cost: Decimal): void {
    this.ends[end] = agent;
    if (typeof cost === "number") {
      this.values[end] = cost;
    } else {
      this.values[end] = Number(cost);
      this.long[end] = cost;
    }
  }
}
