import type { Hypergraph } from "@efx-orient/model";
import { Heap } from "./heap.js";

/**
 * The cheapest way to give each chore to an end, with no agent above a capacity: a minimum-cost flow by successive
 * shortest paths. It must have a solution. Costs are whole numbers, small enough to add up exactly.
 *
 * Each agent has a price. A chore is always at an end where cost plus price is least, and only a full agent has a price
 * above 0. So the prices prove a lower bound at any time, and that bound is met once nobody is over capacity.
 */
export class MinCostFlow {
  /** Ends looked at so far. */
  work = 0;
  readonly heldAt: Int32Array;
  readonly load: Int32Array;
  private readonly price: Float64Array;
  /** The chores of each agent as a doubly linked list, ended by -1. */
  private readonly firstHeld: Int32Array;
  private readonly nextHeld: Int32Array;
  private readonly previousHeld: Int32Array;
  /** For a search: each agent's distance, or Infinity, and the end by which it was reached. */
  private readonly distance: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly reached: Int32Array;
  /** Agents as near as the last one taken from the heap. They need not go through it. */
  private readonly level: Int32Array;
  private readonly heap = new Heap();

  constructor(
    private readonly graph: Hypergraph,
    private readonly costs: Float64Array,
    private readonly capacity: number,
  ) {
    const { agentCount, choreCount } = graph;
    this.heldAt = new Int32Array(choreCount).fill(-1);
    this.load = new Int32Array(agentCount);
    this.price = new Float64Array(agentCount);
    this.firstHeld = new Int32Array(agentCount).fill(-1);
    this.nextHeld = new Int32Array(choreCount);
    this.previousHeld = new Int32Array(choreCount);
    this.distance = new Float64Array(agentCount).fill(Number.POSITIVE_INFINITY);
    this.reachedBy = new Int32Array(agentCount);
    this.reached = new Int32Array(agentCount);
    this.level = new Int32Array(agentCount);
    for (let chore = 0; chore < choreCount; chore++) this.give(chore, this.bestOtherEnd(chore));
  }

  /** No solution costs less. */
  lowerBound(): bigint {
    const { heldAt, costs, price, load } = this;
    let bound = BigInt(heldAt.reduce((total, end) => total + costs[end], 0));
    for (let agent = 0; agent < load.length; agent++) {
      if (load[agent] > this.capacity) bound += BigInt(price[agent]) * BigInt(load[agent] - this.capacity);
    }
    return bound;
  }

  /** Raises an overloaded agent's price until all its excess would as soon go elsewhere, and sends it there. */
  shed(agent: number): void {
    const { costs, price, heldAt } = this;
    const chores: { chore: number; to: number; regret: number }[] = [];
    for (let chore = this.firstHeld[agent]; chore >= 0; chore = this.nextHeld[chore]) {
      const to = this.bestOtherEnd(chore);
      const regret = to < 0 ? Number.MAX_VALUE : costs[to] + price[this.graph.agentAt[to]] - costs[heldAt[chore]];
      chores.push({ chore, to, regret });
    }
    const leaving = chores.sort((x, y) => y.regret - x.regret).slice(this.capacity);
    price[agent] = leaving[0].regret;
    for (const { chore, to } of leaving) this.give(chore, to);
  }

  /** Moves one chore from an overloaded agent along the cheapest chain of hand-overs to one with room. Dijkstra. */
  augment(source: number): void {
    const { graph, costs, price, load, heldAt, nextHeld, distance, reachedBy, reached, level, heap, capacity } = this;
    const { agentAt } = graph;
    let [reachedCount, levelHead, levelCount, target] = [1, 0, 1, -1];
    let [radius, nearestRoom] = [0, Number.POSITIVE_INFINITY];
    reached[0] = source;
    level[0] = source;
    distance[source] = 0;
    heap.size = 0;

    while (radius < nearestRoom) {
      let agent: number;
      if (levelHead < levelCount) {
        agent = level[levelHead++];
      } else {
        if (heap.size === 0 || heap.leastKey >= nearestRoom) break;
        radius = heap.leastKey;
        agent = heap.pop();
        if (distance[agent] < radius) continue;
      }
      for (let chore = this.firstHeld[agent]; chore >= 0; chore = nextHeld[chore]) {
        const base = radius - costs[heldAt[chore]] - price[agent];
        const stop = graph.start(chore + 1);
        this.work += stop - graph.start(chore);
        for (let end = graph.start(chore); end < stop; end++) {
          const taker = agentAt[end];
          const through = base + costs[end] + price[taker];
          if (through >= distance[taker] || through >= nearestRoom) continue;
          if (distance[taker] === Number.POSITIVE_INFINITY) reached[reachedCount++] = taker;
          distance[taker] = through;
          reachedBy[taker] = end;
          if (load[taker] < capacity) {
            nearestRoom = through;
            target = taker;
          } else if (through === radius) level[levelCount++] = taker;
          else heap.push(through, taker);
        }
      }
    }
    if (target < 0) throw new Error("An overloaded agent can reach nobody with room.");

    for (let at = 0; at < reachedCount; at++) {
      price[reached[at]] += Math.max(nearestRoom - distance[reached[at]], 0);
      distance[reached[at]] = Number.POSITIVE_INFINITY;
    }
    for (let taker = target; taker !== source; ) {
      const end = reachedBy[taker];
      taker = agentAt[heldAt[graph.choreOf(end)]];
      this.give(graph.choreOf(end), end);
    }
  }

  /** The end with the least cost plus price, of those that do not hold the chore, or -1. */
  private bestOtherEnd(chore: number): number {
    const { graph, costs, price } = this;
    let [best, least] = [-1, Number.POSITIVE_INFINITY];
    for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++, this.work++) {
      const total = costs[end] + price[graph.agentAt[end]];
      if (total < least && end !== this.heldAt[chore]) {
        best = end;
        least = total;
      }
    }
    return best;
  }

  private give(chore: number, end: number): void {
    const { firstHeld, nextHeld, previousHeld, heldAt, load } = this;
    const { agentAt } = this.graph;
    if (heldAt[chore] >= 0) {
      const giver = agentAt[heldAt[chore]];
      if (previousHeld[chore] >= 0) nextHeld[previousHeld[chore]] = nextHeld[chore];
      else firstHeld[giver] = nextHeld[chore];
      if (nextHeld[chore] >= 0) previousHeld[nextHeld[chore]] = previousHeld[chore];
      load[giver]--;
    }
    const taker = agentAt[end];
    nextHeld[chore] = firstHeld[taker];
    previousHeld[chore] = -1;
    if (firstHeld[taker] >= 0) previousHeld[firstHeld[taker]] = chore;
    firstHeld[taker] = chore;
    heldAt[chore] = end;
    load[taker]++;
  }
}
