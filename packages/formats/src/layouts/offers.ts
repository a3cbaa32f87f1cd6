import { InputError } from "@efx-orient/model";
import { type Decimal, groupBy, type InstanceBuilder, NameTable, quote } from "@efx-orient/model/internal";

/** Ends that arrive in any order, each as a chore, an agent and a cost. Chores keep the order of their first mention. */
export class Offers {
  readonly chores = new NameTable();
  private readonly choreAt: number[] = [];
  private readonly agentAt: number[] = [];
  private readonly costAt: Decimal[] = [];
  private readonly lineAt: number[] = [];
  private readonly counts: number[] = [];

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

  setCount(chore: number, count: number): void {
    this.counts[chore] ??= count;
    if (this.counts[chore] === count) return;
    throw new InputError(
      `the chore ${quote(this.chores.at(chore))} has the counts ${this.counts[chore]} and ${count}. Give it one.`,
    );
  }

  addTo(builder: InstanceBuilder): void {
    const { starts, members } = groupBy(Int32Array.from(this.choreAt), this.chores.length);
    const lastChoreOf = new Int32Array(builder.agents.length).fill(-1);
    for (let chore = 0; chore < this.chores.length; chore++) {
      const id = this.chores.at(chore);
      const [agents, costs]: [number[], Decimal[]] = [[], []];
      for (let at = starts[chore]; at < starts[chore + 1]; at++) {
        const agent = this.agentAt[members[at]];
        if (lastChoreOf[agent] === chore) {
          const problem = `${quote(builder.agents.at(agent))} has a second cost for the chore ${quote(id)}. Keep one.`;
          throw new InputError(problem, { line: this.lineAt[members[at]] });
        }
        lastChoreOf[agent] = chore;
        agents.push(agent);
        costs.push(this.costAt[members[at]]);
      }
      if (agents.length === 0)
        throw new InputError(`nobody can do the chore ${quote(id)}. Give it a cost, or 0, for at least one agent.`);
      builder.addCopies(id, this.counts[chore] ?? 1, agents, costs);
    }
  }
}
