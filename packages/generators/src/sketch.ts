import type { Instance } from "@efx-orient/model";
import { InstanceBuilder } from "@efx-orient/model/internal";
import type { Random } from "@efx-orient/sat/internal/random";

/** Chores between numbered agents, before they are shuffled and named. */
export class Sketch {
  /** By agent, if they differ. */
  shares: readonly number[] = [];
  /** The agents below this number exist even if they have no chore. */
  agentCount = 0;
  private count = 0;
  private readonly starts: Int32Array;
  private readonly agents: Int32Array;
  private readonly costs: Float64Array;

  /** `width` is the most ends that a chore will have. */
  constructor(
    readonly choreCount: number,
    readonly random: Random,
    width: number,
  ) {
    this.starts = new Int32Array(choreCount + 1);
    this.agents = new Int32Array(width * choreCount);
    this.costs = new Float64Array(width * choreCount);
  }

  get missing(): number {
    return this.choreCount - this.count;
  }

  /** A cost from 1 to 9. */
  cost(): number {
    return 1 + this.random.below(9);
  }

  /** Any of `agentCount` agents but `agent`. */
  other(agent: number, agentCount: number): number {
    return (agent + 1 + this.random.below(agentCount - 1)) % agentCount;
  }

  /** Adds a chore with its two ends in random order, unless there are enough. */
  add(a: number, b: number, costA: number, costB: number): void {
    if (this.missing === 0) return;
    if (this.random.below(2) === 0) this.addEnds([a, b], [costA, costB]);
    else this.addEnds([b, a], [costB, costA]);
  }

  /** Adds a chore with these ends, unless there are enough. */
  addEnds(agents: readonly number[], costs: readonly number[]): void {
    if (this.missing === 0) return;
    let end = this.starts[this.count];
    for (let at = 0; at < agents.length; at++, end++) {
      this.agents[end] = agents[at];
      this.costs[end] = costs[at];
    }
    this.starts[++this.count] = end;
  }

  /** The chores in random order, so that their order gives a solver neither hints nor locality. */
  shuffled(): Instance {
    const { count, starts, agents, costs, random } = this;
    const order = new Int32Array(count);
    for (let at = 0; at < count; at++) {
      const swap = random.below(at + 1);
      order[at] = order[swap];
      order[swap] = at;
    }
    const builder = new InstanceBuilder(count);
    order.forEach((chore, position) => {
      const [numbers, amounts]: number[][] = [[], []];
      for (let end = starts[chore]; end < starts[chore + 1]; end++) {
        numbers.push(builder.agents.intern(`a${agents[end]}`));
        amounts.push(costs[end]);
      }
      builder.addEnds(builder.chores.intern(`c${position + 1}`), numbers, amounts);
    });
    for (let agent = 0; agent < this.agentCount; agent++) builder.agents.intern(`a${agent}`);
    const shares = this.shares.map((share, agent) => [`a${agent}`, share] as const);
    builder.addTerms({ shares: shares.filter(([name]) => builder.agents.indexOf(name) >= 0) });
    return builder.build();
  }
}
