import type { ChoreGraph, LocalRule } from "@efx-orient/model";
import { inBlocks, newInts } from "@efx-orient/model/internal";

export type Outcome = "consistent" | "clash" | "cut-short";

/**
 * How a choice fails: two chains of ends, each from the choice or a self-loop, in which every chore forces the next.
 * They end at the same agent, with two chores that it cannot hold together.
 */
export type Chains = readonly [Int32Array, Int32Array];

// An end is packed into one number with a bit that says whether the chore is costly, so that following an implication
// takes few reads. A packed end is above 0, which leaves 0 for "none".
const packEnd = (end: number, costlyBit: number) => 2 * (end + 1) + costlyBit;
const unpackEnd = (packed: number) => (packed >> 1) - 1;
/** The next end of a ring, and whether this end's chore is costly at the opposite end and here. */
const packLink = (next: number, oppositeBit: number, costlyBit: number) => 4 * next + 2 * oppositeBit + costlyBit;
const nextOf = (link: number) => link >> 2;
const oppositeBitOf = (link: number) => (link >> 1) & 1;
const costlyBitOf = (packed: number) => packed & 1;
/** Two different chores that each limit an agent can be held together only if both are free. */
const areBothFree = (first: number, second: number) => ((first | second) & 1) === 0;
// Two tables hold records, side by side, so that one read from memory brings a whole record.
const AGENT_RECORD = 2;
/** In `agents`: the first end of the agent's ring plus 1, or 0. */
const ringSlot = (agent: number) => AGENT_RECORD * agent;
/** In `agents`: the packed end that commits the agent, or 0. */
const heldSlot = (agent: number) => AGENT_RECORD * agent + 1;
const STEP_RECORD = 3;
/** In `trail`: the agent that a step commits, its packed end, and the step that caused it or -1. */
const agentSlot = (step: number) => STEP_RECORD * step;
const endSlot = (step: number) => STEP_RECORD * step + 1;
const causeSlot = (step: number) => STEP_RECORD * step + 2;
/** More than there are ends. Unlike Infinity, it keeps the counting in small integers. */
const NO_LIMIT = 2 ** 30 - 1;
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
  private readonly agents: Int32Array;
  /** For each end that can be passed on: a link to the next such end of its agent. After the last, -1 stands for the first. */
  private readonly links: Int32Array;
  /** The committed agents, in order. */
  private readonly trail: Int32Array;
  /** Keeps the reads of `warm` from being optimised away. */
  protected sink = 0;
  private readonly clash = { agent: 0, packed: 0, cause: -1 };

  constructor(
    readonly graph: ChoreGraph,
    readonly rule: LocalRule,
  ) {
    this.commits = rule.excludesFree ? endsOfAgentsWithCostlyChores(graph) : graph.costly;
    this.trail = newInts(STEP_RECORD * graph.agentCount);
    this.agents = newInts(AGENT_RECORD * graph.agentCount).fill(0);
    this.links = newInts(2 * graph.choreCount);
    inBlocks(2 * graph.choreCount, (from, to) =>
      this.linkRings(2 * graph.choreCount - to, 2 * graph.choreCount - from),
    );
  }

  /** Gives every self-loop to its agent. This comes before any `give`. */
  start(): Outcome {
    const { ends } = this.graph;
    for (let end = nextLoop(ends, 0); end < ends.length; end = nextLoop(ends, end + 2)) {
      if (this.commits[end] && !this.take(ends[end], this.pack(end), -1)) return "clash";
    }
    return this.propagate(0, NO_LIMIT);
  }

  /** Gives a chore to the agent at `end` and follows the consequences, for at most `limit` ends. Undo a failure. */
  give(end: number, limit = NO_LIMIT): Outcome {
    if (!this.commits[end]) return "consistent";
    const from = this.trailLength;
    return this.take(this.graph.ends[end], this.pack(end), -1)
      ? this.propagate(from, Math.min(limit, NO_LIMIT))
      : "clash";
  }

  undo(trailLength: number): void {
    const { agents, trail } = this;
    for (let step = trailLength; step < this.trailLength; step++) agents[heldSlot(trail[agentSlot(step)])] = 0;
    this.trailLength = trailLength;
  }

  isCommitted(agent: number): boolean {
    return this.agents[heldSlot(agent)] !== 0;
  }

  /** Whether the agent at `end` holds the chore, or can have it with no further consequence. */
  accepts(end: number): boolean {
    if (!this.commits[end]) return true;
    const held = this.agents[heldSlot(this.graph.ends[end])];
    return this.graph.costly[end] ? held === this.pack(end) : held !== 0 && costlyBitOf(held) === 0;
  }

  /** Brings into the cache what passing on each of `list[0 .. count)` reads first. In short loops, the waits overlap. */
  warm(list: Int32Array, count: number): void {
    const { links, commits } = this;
    const { ends, costly } = this.graph;
    let sink = 0;
    for (let at = 0; at < count; at++) sink ^= ends[list[at]] ^ commits[list[at]] ^ costly[list[at]];
    for (let at = 0; at < count; at++) sink ^= this.ringAt(list[at]) ^ this.ringAt(opposite(list[at]));
    for (let at = 0; at < count; at++) sink ^= links[Math.max(this.ringAt(opposite(list[at])), 0)];
    this.sink ^= sink;
  }

  /** What led to the last clash, which must not have been undone yet. */
  trace(): Chains {
    const { trail, clash } = this;
    const chainTo = (packed: number, cause: number) => {
      let length = 0;
      for (let at = cause; at >= 0; at = trail[causeSlot(at)]) length++;
      const chain = new Int32Array(length + 1);
      chain[length] = unpackEnd(packed);
      for (let at = cause; at >= 0; at = trail[causeSlot(at)]) chain[--length] = unpackEnd(trail[endSlot(at)]);
      return chain;
    };
    let holder = this.trailLength - 1;
    while (trail[agentSlot(holder)] !== clash.agent) holder--;
    return [chainTo(trail[endSlot(holder)], trail[causeSlot(holder)]), chainTo(clash.packed, clash.cause)];
  }

  /** An end in the ring of this end's agent, or -1. */
  private ringAt(end: number): number {
    return this.agents[ringSlot(this.graph.ends[end])] - 1;
  }

  private pack(end: number): number {
    return packEnd(end, this.graph.costly[end]);
  }

  /** One pass over the chores, from the last. */
  private linkRings(from: number, to: number): void {
    const { agents, links, commits } = this;
    const { ends, costly } = this.graph;
    for (let end = to - 1; end >= from; end--) {
      const agent = ends[end];
      if ((commits[end] & commits[opposite(end)]) === 0 || agent === ends[opposite(end)]) continue;
      links[end] = packLink(agents[ringSlot(agent)] - 1, costly[opposite(end)], costly[end]);
      agents[ringSlot(agent)] = end + 1;
    }
  }

  private take(agent: number, packed: number, cause: number): boolean {
    const { agents, trail } = this;
    const held = agents[heldSlot(agent)];
    if (held === 0) {
      const step = this.trailLength++;
      agents[heldSlot(agent)] = packed;
      trail[agentSlot(step)] = agent;
      trail[endSlot(step)] = packed;
      trail[causeSlot(step)] = cause;
    } else if (held !== packed && !areBothFree(held, packed)) {
      this.clash.agent = agent;
      this.clash.packed = packed;
      this.clash.cause = cause;
      return false;
    }
    return true;
  }

  private propagate(from: number, limit: number): Outcome {
    const { agents, links, trail, work } = this;
    const { ends } = this.graph;
    for (let head = from; head < this.trailLength; head++) {
      const held = trail[endSlot(head)];
      const heldEnd = unpackEnd(held);
      const ring = agents[ringSlot(trail[agentSlot(head)])] - 1;
      // An end that was passed on is in its agent's ring, and its link is already in the cache.
      const first = trail[causeSlot(head)] >= 0 ? heldEnd : ring;
      for (let end = first, next = 0; end >= 0; end = next === first ? -1 : next) {
        next = nextOf(links[end]) < 0 ? ring : nextOf(links[end]);
        const taker = ends[opposite(end)];
        if (++this.work - work > limit) return "cut-short";
        if (end === heldEnd || areBothFree(held, links[end])) continue;
        if (!this.take(taker, packEnd(opposite(end), oppositeBitOf(links[end])), head)) return "clash";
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
  const marks = new Uint8Array(ends.length);
  inBlocks(ends.length, (from, to) => setBits(bits, ends, costly, from, to));
  inBlocks(ends.length, (from, to) => readBits(bits, ends, marks, from, to));
  return marks;
}

function setBits(bits: Int32Array, ends: Int32Array, costly: Uint8Array, from: number, to: number): void {
  for (let end = from; end < to; end++) bits[wordOf(ends[end])] |= costly[end] << ends[end];
}

function readBits(bits: Int32Array, ends: Int32Array, marks: Uint8Array, from: number, to: number): void {
  for (let end = from; end < to; end++) marks[end] = (bits[wordOf(ends[end])] >> ends[end]) & 1;
}

/** The first end of a self-loop from `end` on, or the number of ends. */
function nextLoop(ends: Int32Array, end: number): number {
  let at = end;
  while (at < ends.length && ends[at] !== ends[at + 1]) at += 2;
  return at;
}
