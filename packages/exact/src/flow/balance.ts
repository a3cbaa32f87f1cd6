import type { ChoreGraph } from "@efx-orient/model";
import { endsByAgent, type Groups } from "@efx-orient/model/internal";

/**
 * Orients chores so that as few as possible are above their agent's capacity: a maximum flow, by push and relabel
 * with global relabelling. Every chore of the graph counts as one. Polynomial, and close to linear in practice.
 */
export class Balance {
  /** The end that holds each chore. */
  readonly heldAt: Int32Array;
  readonly load: Int32Array;
  readonly incident: Groups;
  /** A lower bound on the hand-overs between an agent and one with room. `agentCount` when there is no way. */
  private readonly distance: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly neighbours: Int32Array;

  constructor(readonly graph: ChoreGraph) {
    const { agentCount, choreCount, ends } = graph;
    this.incident = endsByAgent(graph);
    this.neighbours = this.incident.members.map((end) => ends[end ^ 1]);
    this.distance = new Int32Array(agentCount);
    this.nextArc = new Int32Array(agentCount);
    this.load = new Int32Array(agentCount);
    this.heldAt = new Int32Array(choreCount);
    for (let chore = 0; chore < choreCount; chore++) {
      const end = 2 * chore + +(this.load[ends[2 * chore + 1]] < this.load[ends[2 * chore]]);
      this.heldAt[chore] = end;
      this.load[ends[end]]++;
    }
  }

  /** Moves chores until no overloaded agent can reach one with room. Returns how many are over capacity. */
  level(capacity: number): number {
    const { agentCount } = this.graph;
    const queue = new Int32Array(agentCount);
    do this.measureDistances(capacity, queue);
    while (!this.discharge(capacity, queue));
    return this.load.reduce((excess, load) => excess + Math.max(load - capacity, 0), 0);
  }

  /** A breadth-first search back from the agents with room. */
  private measureDistances(capacity: number, queue: Int32Array): void {
    const { distance, heldAt, load, neighbours } = this;
    const { starts, members } = this.incident;
    const unreached = distance.length;
    let length = 0;
    for (let agent = 0; agent < unreached; agent++) {
      distance[agent] = load[agent] < capacity ? 0 : unreached;
      if (load[agent] < capacity) queue[length++] = agent;
    }
    for (let head = 0; head < length; head++) {
      const agent = queue[head];
      for (let at = starts[agent]; at < starts[agent + 1]; at++) {
        if (distance[neighbours[at]] !== unreached || heldAt[members[at] >> 1] === members[at]) continue;
        distance[neighbours[at]] = distance[agent] + 1;
        queue[length++] = neighbours[at];
      }
    }
    this.nextArc.set(starts.subarray(0, unreached));
  }

  /** Hands chores downhill. Returns false when it has relabelled enough to make fresh distances worth their cost. */
  private discharge(capacity: number, ring: Int32Array): boolean {
    const { distance, heldAt, load, nextArc, neighbours } = this;
    const { starts, members } = this.incident;
    const unreached = distance.length;
    let relabelWork = members.length / 2 + 64;
    let size = 0;
    for (let agent = 0; agent < unreached; agent++) {
      if (load[agent] > capacity && distance[agent] < unreached) ring[size++] = agent;
    }
    for (let head = 0; size > 0; head = (head + 1) % unreached) {
      const agent = ring[head];
      size--;
      while (load[agent] > capacity && distance[agent] < unreached) {
        const at = nextArc[agent];
        if (at === starts[agent + 1]) {
          relabelWork -= this.relabel(agent);
          if (relabelWork < 0) return false;
          continue;
        }
        nextArc[agent]++;
        const neighbour = neighbours[at];
        if (distance[neighbour] !== distance[agent] - 1 || heldAt[members[at] >> 1] !== members[at]) continue;
        heldAt[members[at] >> 1] ^= 1;
        load[agent]--;
        if (++load[neighbour] === capacity + 1) ring[(head + ++size) % unreached] = neighbour;
      }
    }
    return true;
  }

  private relabel(agent: number): number {
    const { distance, heldAt, neighbours } = this;
    const { starts, members } = this.incident;
    let nearest = distance.length - 1;
    for (let at = starts[agent]; at < starts[agent + 1]; at++) {
      if (neighbours[at] !== agent && heldAt[members[at] >> 1] === members[at]) {
        nearest = Math.min(nearest, distance[neighbours[at]]);
      }
    }
    distance[agent] = nearest + 1;
    this.nextArc[agent] = starts[agent];
    return starts[agent + 1] - starts[agent];
  }
}
