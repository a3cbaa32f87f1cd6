import type { ChoreGraph, LocalRule } from "@efx-orient/model";

export type Outcome = "consistent" | "clash" | "cut-short";

/**
 * How a choice fails: two chains of ends, each from the choice or a self-loop, in which every chore forces the next.
 * They end at the same agent, with two chores that it cannot hold together.
 */
export type Chains = readonly [Int32Array, Int32Array];

// An end or an agent is packed into one number with a bit that says whether the chore is costly, so that following an
// implication takes one read. A packed end is above 0, which leaves 0 for "none".
const packEnd = (end: number, costlyBit: number) => 2 * (end + 1) + costlyBit;
const unpackEnd = (packed: number) => (packed >> 1) - 1;
const packAgent = (agent: number, costlyBit: number) => 2 * agent + costlyBit;
const unpackAgent = (packed: number) => packed >> 1;
const costlyBitOf = (packed: number) => packed & 1;
/** Two different chores that each limit an agent can be held together only if both are free. */
const areBothFree = (first: number, second: number) => ((first | second) & 1) === 0;
export const opposite = (end: number) => end ^ 1;

/**
 * Unit propagation for the local rule of EFX0, EFX− and EF1, on the chore graph itself.
 *
 * An agent is **committed** by the first chore that limits what else it can take: a costly one, or under EFX0 a free
 * one too. It then passes every chore that it can no longer take to the other end. That happens to an agent at most
 * once, so the state is one number for each agent, and a run costs the degrees of the agents that it commits.
 */
export class Propagation {
  /** How many agents are committed. Pass an earlier value to `undo` to go back to it. */
  trailLength = 0;
  /** Ends looked at so far. */
  work = 0;
  /** For each end, 1 when taking it commits the agent. A chore with any other end is in no ring: it can always go there. */
  private readonly commits: Uint8Array;
  /** Pairs for each agent: an end of its ring plus 1, or 0; and the packed end that commits it, or 0. */
  private readonly agents: Int32Array;
  /** Pairs for each end that can be passed on: its packed agent, and the next such end in a ring round that agent. */
  private readonly links: Int32Array;
  /** Triples for the committed agents in order: the agent, its packed end, and the position of its cause or -1. */
  private readonly trail: Int32Array;
  /** Keeps the reads of `warm` from being optimised away. */
  protected sink = 0;
  private readonly clash = { agent: 0, packed: 0, cause: -1 };

  constructor(
    readonly graph: ChoreGraph,
    readonly rule: LocalRule,
  ) {
    this.commits = rule.excludesFree ? endsOfAgentsWithCostlyChores(graph) : graph.costly;
    this.trail = new Int32Array(3 * graph.agentCount);
    this.agents = new Int32Array(2 * graph.agentCount).fill(0);
    this.links = new Int32Array(4 * graph.choreCount);
    this.linkRings();
  }

  /** Gives every self-loop to its agent. This comes before any `give`. */
  start(): Outcome {
    const { commits } = this;
    const { ends } = this.graph;
    for (let end = 0; end < ends.length; end += 2) {
      if (ends[end] === ends[end + 1] && commits[end] && !this.take(ends[end], this.pack(end), -1)) return "clash";
    }
    return this.propagate(0, Number.POSITIVE_INFINITY);
  }

  /** Gives a chore to the agent at `end` and follows the consequences, for at most `limit` ends. Undo a failure. */
  give(end: number, limit = Number.POSITIVE_INFINITY): Outcome {
    if (!this.commits[end]) return "consistent";
    const from = this.trailLength;
    return this.take(this.graph.ends[end], this.pack(end), -1) ? this.propagate(from, this.work + limit) : "clash";
  }

  undo(trailLength: number): void {
    const { agents, trail } = this;
    for (let position = trailLength; position < this.trailLength; position++) agents[2 * trail[3 * position] + 1] = 0;
    this.trailLength = trailLength;
  }

  /** Whether the agent at `end` holds the chore, or can have it with no further consequence. */
  accepts(end: number): boolean {
    if (!this.commits[end]) return true;
    const held = this.agents[2 * this.graph.ends[end] + 1];
    return this.graph.costly[end] ? held === this.pack(end) : held !== 0 && costlyBitOf(held) === 0;
  }

  /** Brings into the cache what passing on each of `list[from .. to)` reads first. In short loops, the waits overlap. */
  warm(list: Int32Array, from: number, to: number): void {
    const { agents, links, commits } = this;
    const { ends, costly } = this.graph;
    let sink = 0;
    for (let at = from; at < to; at++) sink ^= ends[list[at]] ^ commits[list[at]] ^ costly[list[at]];
    for (let at = from; at < to; at++) sink ^= agents[2 * ends[list[at]]] ^ agents[2 * ends[opposite(list[at])]];
    for (let at = from; at < to; at++) sink ^= links[2 * Math.max(agents[2 * ends[opposite(list[at])]] - 1, 0)];
    this.sink ^= sink;
  }

  /** What led to the last clash, which must not have been undone yet. */
  trace(): Chains {
    const { trail, clash } = this;
    const chainTo = (packed: number, cause: number) => {
      let length = 0;
      for (let at = cause; at >= 0; at = trail[3 * at + 2]) length++;
      const chain = new Int32Array(length + 1);
      chain[length] = unpackEnd(packed);
      for (let at = cause; at >= 0; at = trail[3 * at + 2]) chain[--length] = unpackEnd(trail[3 * at + 1]);
      return chain;
    };
    let holder = this.trailLength - 1;
    while (trail[3 * holder] !== clash.agent) holder--;
    return [chainTo(trail[3 * holder + 1], trail[3 * holder + 2]), chainTo(clash.packed, clash.cause)];
  }

  private pack(end: number): number {
    return packEnd(end, this.graph.costly[end]);
  }

  /** One pass over the chores. Until a ring is closed, its last end is kept where the agent's commitment will be. */
  private linkRings(): void {
    const { agents, links, commits } = this;
    const { agentCount, ends, costly } = this.graph;
    for (let end = ends.length - 1; end >= 0; end--) {
      const agent = ends[end];
      if ((commits[end] & commits[opposite(end)]) === 0 || agent === ends[opposite(end)]) continue;
      links[2 * end] = packAgent(agent, costly[end]);
      links[2 * end + 1] = agents[2 * agent] - 1;
      agents[2 * agent] = end + 1;
      agents[2 * agent + 1] ||= end + 1;
    }
    for (let agent = 0; agent < agentCount; agent++) {
      const last = agents[2 * agent + 1] - 1;
      if (last >= 0) links[2 * last + 1] = agents[2 * agent] - 1;
      agents[2 * agent + 1] = 0;
    }
  }

  private take(agent: number, packed: number, cause: number): boolean {
    const { agents, trail } = this;
    const held = agents[2 * agent + 1];
    if (held === 0) {
      const at = 3 * this.trailLength++;
      agents[2 * agent + 1] = packed;
      trail[at] = agent;
      trail[at + 1] = packed;
      trail[at + 2] = cause;
    } else if (held !== packed && !areBothFree(held, packed)) {
      this.clash.agent = agent;
      this.clash.packed = packed;
      this.clash.cause = cause;
      return false;
    }
    return true;
  }

  private propagate(from: number, mostWork: number): Outcome {
    const { agents, links, trail } = this;
    for (let head = from; head < this.trailLength; head++) {
      const held = trail[3 * head + 1];
      const heldEnd = unpackEnd(held);
      // An end that was passed on is in its agent's ring. Starting there saves waiting for the agent's own entry.
      const first = trail[3 * head + 2] >= 0 ? heldEnd : agents[2 * trail[3 * head]] - 1;
      for (let end = first; end >= 0; end = links[2 * end + 1] === first ? -1 : links[2 * end + 1]) {
        if (++this.work > mostWork) return "cut-short";
        if (end === heldEnd || areBothFree(held, links[2 * end])) continue;
        const taker = links[2 * opposite(end)];
        if (!this.take(unpackAgent(taker), packEnd(opposite(end), costlyBitOf(taker)), head)) return "clash";
      }
    }
    return "consistent";
  }
}

/** The first end of a chore, unless only the second is free. */
export function lighterEnd({ costly }: ChoreGraph, chore: number): number {
  return 2 * chore + (costly[2 * chore] & ~costly[2 * chore + 1]);
}

const wordOf = (index: number) => index >> 5;

/** 1 for each end whose agent has some costly chore. The other agents can take all that they have. */
function endsOfAgentsWithCostlyChores({ agentCount, ends, costly }: ChoreGraph): Uint8Array {
  // One bit for each agent, so that it stays in the cache. A shift takes its count modulo 32.
  const bits = new Int32Array(wordOf(agentCount) + 1);
  for (let end = 0; end < ends.length; end++) bits[wordOf(ends[end])] |= costly[end] << ends[end];
  const marks = new Uint8Array(ends.length);
  for (let end = 0; end < ends.length; end++) marks[end] = (bits[wordOf(ends[end])] >> ends[end]) & 1;
  return marks;
}
