import type { Groups, Hypergraph } from "@efx-orient/model";

/**
 * Orients chores so that as few as possible are above their agent's capacity: a maximum flow, by push and relabel
 * with global relabelling. Every chore of the graph counts as one. Polynomial, and close to linear in practice.
 */
export class Balance {
  readonly load: Int32Array;
  /** The chores that each agent can do. */
  readonly choresOf: Groups;
  /** A lower bound on the hand-overs between an agent and one with room. `agentCount` when there is no way. */
  private readonly distance: Int32Array;
  private readonly nextArc: Int32Array;

  /** Each chore that `owners` leaves at -1 starts at the end with the least load. */
  constructor(
    readonly graph: Hypergraph,
    readonly owners: Int32Array = new Int32Array(graph.choreCount).fill(-1),
  ) {
    const { agentCount, choreCount, agentAt } = graph;
    const { starts, members: ends } = graph.endsByAgent();
    const members = new Int32Array(ends.length);
    for (let at = 0; at < ends.length; at++) members[at] = graph.choreOf(ends[at]);
    this.choresOf = { starts, members, of: (agent) => members.subarray(starts[agent], starts[agent + 1]) };
    this.distance = new Int32Array(agentCount);
    this.nextArc = new Int32Array(agentCount);
    const load = new Int32Array(agentCount);
    for (let chore = 0; chore < choreCount; chore++) if (owners[chore] >= 0) load[owners[chore]]++;
    for (let chore = 0; chore < choreCount; chore++) {
      if (owners[chore] >= 0) continue;
      let owner = agentAt[graph.start(chore)];
      for (let end = graph.start(chore) + 1, stop = graph.start(chore + 1); end < stop; end++) {
        if (load[agentAt[end]] < load[owner]) owner = agentAt[end];
      }
      owners[chore] = owner;
      load[owner]++;
    }
    this.load = load;
  }

  /** Moves chores until no overloaded agent can reach one with room. Returns how many are over capacity. */
  level(capacity: number): number {
    if (this.excess(capacity) === 0) return 0;
    const queue = new Int32Array(this.graph.agentCount);
    do this.measureDistances(capacity, queue);
    while (!this.discharge(capacity, queue));
    return this.excess(capacity);
  }

  private excess(capacity: number): number {
    let excess = 0;
    for (let agent = 0; agent < this.load.length; agent++) excess += Math.max(this.load[agent] - capacity, 0);
    return excess;
  }

  /** A breadth-first search back from the agents with room. */
  private measureDistances(capacity: number, queue: Int32Array): void {
    const { distance, owners, load } = this;
    const { starts, members } = this.choresOf;
    const unreached = distance.length;
    let length = 0;
    for (let agent = 0; agent < unreached; agent++) {
      distance[agent] = load[agent] < capacity ? 0 : unreached;
      if (load[agent] < capacity) queue[length++] = agent;
    }
    for (let head = 0; head < length; head++) {
      const agent = queue[head];
      for (let at = starts[agent]; at < starts[agent + 1]; at++) {
        const owner = owners[members[at]];
        if (distance[owner] !== unreached) continue;
        distance[owner] = distance[agent] + 1;
        queue[length++] = owner;
      }
    }
    this.nextArc.set(starts.subarray(0, unreached));
  }

  /** Hands chores downhill. Returns false when it has relabelled enough to make fresh distances worth their cost. */
  private discharge(capacity: number, ring: Int32Array): boolean {
    const { distance, owners, load, nextArc } = this;
    const { starts, members } = this.choresOf;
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
        if (nextArc[agent] === starts[agent + 1]) {
          relabelWork -= this.relabel(agent);
          if (relabelWork < 0) return false;
          continue;
        }
        const chore = members[nextArc[agent]++];
        const taker = owners[chore] === agent ? this.nearestTaker(chore) : -1;
        if (taker < 0 || distance[taker] !== distance[agent] - 1) continue;
        owners[chore] = taker;
        load[agent]--;
        if (++load[taker] === capacity + 1) ring[(head + ++size) % unreached] = taker;
      }
    }
    return true;
  }

  /** Of the others who can do a chore, the one who is closest to room, or -1. */
  private nearestTaker(chore: number): number {
    const { graph, distance } = this;
    const owner = this.owners[chore];
    let nearest = -1;
    for (let end = graph.start(chore), stop = graph.start(chore + 1); end < stop; end++) {
      const agent = graph.agentAt[end];
      if (agent !== owner && (nearest < 0 || distance[agent] < distance[nearest])) nearest = agent;
    }
    return nearest;
  }

  private relabel(agent: number): number {
    const { distance, owners } = this;
    const { starts, members } = this.choresOf;
    let nearest = distance.length - 1;
    for (let at = starts[agent]; at < starts[agent + 1]; at++) {
      const taker = owners[members[at]] === agent ? this.nearestTaker(members[at]) : -1;
      if (taker >= 0) nearest = Math.min(nearest, distance[taker]);
    }
    distance[agent] = nearest + 1;
    this.nextArc[agent] = starts[agent];
    return starts[agent + 1] - starts[agent];
  }
}
