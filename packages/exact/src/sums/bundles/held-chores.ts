import type { Hypergraph } from "@efx-orient/model";
import type { Notion } from "@efx-orient/model/internal";

const wordOf = (rank: number) => rank >> 5;
const bitOf = (rank: number) => 1 << (rank & 31);
const lowestBit = (word: number) => 31 - Math.clz32(word & -word);
const highestBit = (word: number) => 31 - Math.clz32(word);

interface Ranks {
  /** The ends by agent, and then by rising weight. */
  readonly endAt: Int32Array;
  readonly rankOf: Int32Array;
  readonly firstCostlyRank: Int32Array;
}

const known = new WeakMap<Float64Array, Ranks>();

/** All the searches on one question share them. */
function ranksOf(graph: Hypergraph, weights: Float64Array): Ranks {
  const { starts, members } = graph.endsByAgent();
  const byWeight = (x: number, y: number) => weights[x] - weights[y] || x - y;
  const ranks = { endAt: members.slice(), rankOf: new Int32Array(weights.length), firstCostlyRank: starts.slice() };
  const { endAt, rankOf, firstCostlyRank } = ranks;
  for (let agent = 0; agent < graph.agentCount; agent++) {
    if (starts[agent + 1] - starts[agent] > 1) endAt.subarray(starts[agent], starts[agent + 1]).sort(byWeight);
    for (let rank = starts[agent]; rank < starts[agent + 1]; rank++) {
      rankOf[endAt[rank]] = rank;
      if (weights[endAt[rank]] === 0) firstCostlyRank[agent] = rank + 1;
    }
  }
  known.set(weights, ranks);
  return ranks;
}

/**
 * The chores that each agent holds, as bits in the order of its costs. The least and the greatest are then found a
 * word at a time, whatever the size of the bundle.
 */
export class HeldChores {
  /** Agent a has the ranks from `firstRank[a]` up to `firstRank[a + 1]`. */
  private readonly firstRank: Int32Array;
  private readonly firstCostlyRank: Int32Array;
  private readonly rankOf: Int32Array;
  private readonly endAt: Int32Array;
  private readonly bits: Int32Array;

  constructor(
    graph: Hypergraph,
    private readonly weights: Float64Array,
    private readonly slack: Notion["slack"],
  ) {
    const ranks = known.get(weights) ?? ranksOf(graph, weights);
    this.firstRank = graph.endsByAgent().starts;
    this.firstCostlyRank = ranks.firstCostlyRank;
    this.rankOf = ranks.rankOf;
    this.endAt = ranks.endAt;
    this.bits = new Int32Array(wordOf(this.endAt.length) + 1);
  }

  /** Takes or drops the chore at this end. */
  toggle(end: number): void {
    this.bits[wordOf(this.rankOf[end])] ^= bitOf(this.rankOf[end]);
  }

  /** `earlier` are the weights of its greatest chores in the past, the greatest first. */
  slackOf(agent: number, earlier?: readonly number[]): number {
    const { slack } = this;
    switch (slack.kind) {
      case "least": {
        const end = this.firstHeld(agent, slack.countsFree ? this.firstRank[agent] : this.firstCostlyRank[agent]);
        return end < 0 ? 0 : this.weights[end];
      }
      case "greatest":
        return this.sumOfGreatest(agent, slack.count, earlier);
    }
  }

  /** An end that the agent holds, picked by a fraction from 0 to 1, or -1 if it holds nothing. */
  someHeld(agent: number, fraction: number): number {
    const { firstRank } = this;
    const end = this.firstHeld(
      agent,
      firstRank[agent] + Math.floor(fraction * (firstRank[agent + 1] - firstRank[agent])),
    );
    return end >= 0 ? end : this.first(agent);
  }

  /** The lightest end that the agent holds, or -1. */
  first(agent: number): number {
    return this.firstHeld(agent, this.firstRank[agent]);
  }

  /** The one after that end, or -1. */
  next(agent: number, end: number): number {
    return this.firstHeld(agent, this.rankOf[end] + 1);
  }

  private firstHeld(agent: number, fromRank: number): number {
    const stop = this.firstRank[agent + 1];
    for (let at = wordOf(fromRank), mask = -bitOf(fromRank); 32 * at < stop; at++, mask = -1) {
      const word = this.bits[at] & mask;
      if (word !== 0) return 32 * at + lowestBit(word) < stop ? this.endAt[32 * at + lowestBit(word)] : -1;
    }
    return -1;
  }

  /** The greatest rank below `stop` that the agent holds, or -1. */
  private lastRank(agent: number, stop: number): number {
    const first = this.firstRank[agent];
    for (let at = wordOf(stop), mask = ~-bitOf(stop); 32 * at + 32 > first; at--, mask = -1) {
      const word = this.bits[at] & mask;
      if (word !== 0) return 32 * at + highestBit(word) >= first ? 32 * at + highestBit(word) : -1;
    }
    return -1;
  }

  private sumOfGreatest(agent: number, count: number, earlier?: readonly number[]): number {
    let sum = 0;
    for (let taken = 0, past = 0, stop = this.firstRank[agent + 1]; taken < count; taken++) {
      const rank = this.lastRank(agent, stop);
      const weight = rank < 0 ? 0 : this.weights[this.endAt[rank]];
      if (earlier && past < earlier.length && earlier[past] > weight) {
        sum += earlier[past++];
      } else {
        if (weight === 0) break;
        sum += weight;
        stop = rank;
      }
    }
    return sum;
  }
}
