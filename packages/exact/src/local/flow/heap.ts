import { grow } from "@efx-orient/model/internal";

/** A binary heap of agents by distance. An agent may be in it more than once. */
export class Heap {
  size = 0;
  private keys = new Float64Array(1024);
  private agents = new Int32Array(1024);

  get leastKey(): number {
    return this.keys[0];
  }

  push(key: number, agent: number): void {
    if (this.size === this.keys.length) [this.keys, this.agents] = [grow(this.keys, 0), grow(this.agents, 0)];
    const { keys, agents } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      agents[at] = agents[parent];
    }
    keys[at] = key;
    agents[at] = agent;
  }

  pop(): number {
    const { keys, agents } = this;
    const least = agents[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      agents[at] = agents[child];
    }
    keys[at] = key;
    agents[at] = agents[size];
    return least;
  }
}
