import type { Instance } from "@efx-orient/model";
import { InstanceBuilder } from "@efx-orient/model/internal";
import type { Random } from "./random.js";

/** Chores between numbered agents, before they are shuffled and named. */
export class Sketch {
  private count = 0;
  private readonly ends: Int32Array;
  private readonly costs: Float64Array;

  constructor(
    readonly choreCount: number,
    readonly random: Random,
  ) {
    this.ends = new Int32Array(2 * choreCount);
    this.costs = new Float64Array(2 * choreCount);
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

  /** Adds a chore, unless there are enough. */
  add(a: number, b: number, costA: number, costB: number): void {
    if (this.missing === 0) return;
    const end = 2 * this.count++ + this.random.below(2);
    this.ends[end] = a;
    this.ends[end ^ 1] = b;
    this.costs[end] = costA;
    this.costs[end ^ 1] = costB;
  }

  /** The chores in random order, so that their order gives a solver neither hints nor locality. */
  shuffled(): Instance {
    const { count, ends, costs, random } = this;
    const order = new Int32Array(count);
    for (let at = 0; at < count; at++) {
      const swap = random.below(at + 1);
      order[at] = order[swap];
      order[swap] = at;
    }
    const builder = new InstanceBuilder(count);
    const agentAt = (end: number) => builder.agents.intern(`a${ends[end]}`);
    order.forEach((chore, position) => {
      const id = builder.chores.intern(`c${position + 1}`);
      builder.add(id, agentAt(2 * chore), agentAt(2 * chore + 1), costs[2 * chore], costs[2 * chore + 1]);
    });
    return builder.build();
  }
}
