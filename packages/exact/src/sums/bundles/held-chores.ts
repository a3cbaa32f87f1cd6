import type { Hypergraph } from "@efx-orient/model";
import type { Notion } from "@efx-orient/model/internal";

const wordOf = (rank: number) => rank >> 5;
const bitOf = (rank: number) => 1 << (rank & 31);
const lowestBit = (word: number) => 31 - Math.clz32(word & -word);
const highestBit = (word: number) => 31 - Math.clz32(word);

/**
 * The chores that each agent holds, as bits in the order of its costs. The least and the greatest are then found a
 * word at a time, whatever the size of the bundle.
 */
export class HeldChores {
  /** Agent a has the ranks from `firstRank[a]` up to `firstRank[a + 1]`, which start at a whole word. */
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
    const { agentCount } = graph;
    const incident = graph.endsByAgent();
    this.firstRank = new Int32Array(agentCount + 1);
    this.firstCostlyRank = new Int32Array(agentCount);
    for (let agent = 0; agent < agentCount; agent++) {
      const words = wordOf(incident.starts[agent + 1] - incident.starts[agent] + 31);
      this.firstRank[agent + 1] = this.firstRank[agent] + 32 * words;
    }
    this.rankOf = new Int32Array(weights.length);
    this.endAt = new Int32Array(this.firstRank[agentCount]);
    this.bits = new Int32Array(wordOf(this.endAt.length));
    for (let agent = 0; agent < agentCount; agent++) {
      let rank = this.firstRank[agent];
      this.firstCostlyRank[agent] = rank;
      for (const end of incident.of(agent).toSorted((x, y) => weights[x] - weights[y] || x - y)) {
        this.rankOf[end] = rank;
        this.endAt[rank++] = end;
        if (weights[end] === 0) this.firstCostlyRank[agent] = rank;
      }
    }
  }

  /** Takes or drops the chore at this end. */
  toggle(end: number): void {
    this.bits[wordOf(this.rankOf[end])] ^= bitOf(this.rankOf[end]);
  }

  slackOf(agent: number): number {
    const { slack } = this;
    switch (slack.kind) {
      case "least": {
        const end = this.firstHeld(agent, slack.countsFree ? this.firstRank[agent] : this.firstCostlyRank[agent]);
        return end < 0 ? 0 : this.weights[end];
      }
      case "greatest":
        return this.sumOfGreatest(agent, slack.count);
    }
  }

  /** An end that the agent holds, picked by a fraction from 0 to 1, or -1 if it holds nothing. */
  someHeld(agent: number, chores: number, fraction: number): number {
    const end = this.firstHeld(agent, this.firstRank[agent] + Math.floor(fraction * chores));
    return end >= 0 ? end : this.firstHeld(agent, this.firstRank[agent]);
  }

  private firstHeld(agent: number, fromRank: number): number {
    const lastWord = wordOf(this.firstRank[agent + 1]);
    for (let at = wordOf(fromRank), mask = -bitOf(fromRank); at < lastWord; at++, mask = -1) {
      const word = this.bits[at] & mask;
      if (word !== 0) return this.endAt[32 * at + lowestBit(word)];
    }
    return -1;
  }

  private sumOfGreatest(agent: number, count: number): number {
    let sum = 0;
    let left = count;
    for (let at = wordOf(this.firstRank[agent + 1]) - 1; left > 0 && at >= wordOf(this.firstRank[agent]); at--) {
      for (let word = this.bits[at]; word !== 0 && left > 0; word ^= 1 << highestBit(word), left--) {
        sum += this.weights[this.endAt[32 * at + highestBit(word)]];
      }
    }
    return sum;
  }
}
