import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { isCostlyToBoth, isLoop } from "@efx-orient/model/internal";

export type Outcome = "consistent" | "clash" | "cut-short";

/** The low bit of a `code`, and of an arc's first number. */
const COSTLY = 1;

/**
 * Unit propagation for the local rule of EFX0, EFX− and EF1, on the chore graph itself.
 *
 * An agent is **bound** by the first chore that limits what else it can take: a costly one, or under EFX0 a free one
 * too. It then passes every chore that it can no longer take to the other end. An agent is bound at most once, so the
 * state is one number for each agent, and a run costs the degrees of the agents that it binds.
 */
export class Propagation {
  /** The bound agents, in order. Pass an earlier `bound` to `undo` to go back to it. */
  bound = 0;
  /** Arcs looked at so far. */
  work = 0;
  /** After a clash: the end whose agent must take the chore, and cannot. */
  clashEnd = -1;
  private readonly trail: Int32Array;
  private readonly freeBinds: boolean;
  /** Pairs for each agent: where its arcs start, and the `code` of the end that binds it, or 0. */
  private readonly agents: Int32Array;
  /** Pairs for each end that can be passed on: neighbour × 2 + COSTLY (here), and the `code` of the neighbour's end. */
  private readonly arcs: Int32Array;

  constructor(
    readonly graph: ChoreGraph,
    fairness: Fairness,
  ) {
    const { agentCount, choreCount, ends, costly } = graph;
    this.freeBinds = fairness === "efx0";
    this.trail = new Int32Array(agentCount);
    const agents = new Int32Array(2 * agentCount + 1);
    const canPass = (chore: number) => !isLoop(graph, chore) && (this.freeBinds || isCostlyToBoth(graph, chore));
    for (let chore = 0; chore < choreCount; chore++) {
      if (!canPass(chore)) continue;
      agents[2 * ends[2 * chore]] += 2;
      agents[2 * ends[2 * chore + 1]] += 2;
    }
    for (let agent = 0; agent < agentCount; agent++) agents[2 * agent + 2] += agents[2 * agent];
    const arcs = new Int32Array(agents[2 * agentCount]);
    for (let end = 2 * choreCount - 1; end >= 0; end--) {
      if (!canPass(end >> 1)) continue;
      agents[2 * ends[end]] -= 2;
      const at = agents[2 * ends[end]];
      arcs[at] = 2 * ends[end ^ 1] + costly[end];
      arcs[at + 1] = this.code(end ^ 1);
    }
    this.agents = agents;
    this.arcs = arcs;
  }

  /** Gives every self-loop to its agent. This comes before any `give`. */
  start(): Outcome {
    for (let chore = 0; chore < this.graph.choreCount; chore++) {
      if (isLoop(this.graph, chore) && !this.take(this.graph.ends[2 * chore], this.code(2 * chore))) return "clash";
    }
    return this.propagate(0, Number.POSITIVE_INFINITY);
  }

  /** Gives a chore to the agent at `end` and follows the consequences, for at most `limit` arcs. Undo a failure. */
  give(end: number, limit = Number.POSITIVE_INFINITY): Outcome {
    const from = this.bound;
    return this.take(this.graph.ends[end], this.code(end)) ? this.propagate(from, this.work + limit) : "clash";
  }

  undo(bound: number): void {
    while (this.bound > bound) this.agents[2 * this.trail[--this.bound] + 1] = 0;
  }

  /** Whether the agent at `end` holds the chore, or can have it with no further consequence. */
  accepts(end: number): boolean {
    const binding = this.agents[2 * this.graph.ends[end] + 1];
    if (this.graph.costly[end]) return binding === this.code(end);
    return !this.freeBinds || (binding !== 0 && (binding & COSTLY) === 0);
  }

  /** The end that binds an agent, or -1. */
  bindingOf(agent: number): number {
    return (this.agents[2 * agent + 1] >> 1) - 1;
  }

  /** An end and whether it is costly, as one number above 0. */
  private code(end: number): number {
    return 2 * (end + 1) + this.graph.costly[end];
  }

  private take(agent: number, code: number): boolean {
    if (!this.freeBinds && (code & COSTLY) === 0) return true;
    const binding = this.agents[2 * agent + 1];
    if (binding === 0) {
      this.agents[2 * agent + 1] = code;
      this.trail[this.bound++] = agent;
    } else if (binding !== code && ((binding | code) & COSTLY) !== 0) {
      this.clashEnd = (code >> 1) - 1;
      return false;
    }
    return true;
  }

  private propagate(from: number, mostWork: number): Outcome {
    const { agents, arcs, trail } = this;
    for (let head = from; head < this.bound; head++) {
      const agent = trail[head];
      const first = agents[2 * agent];
      const binding = agents[2 * agent + 1];
      const last = agents[2 * agent + 2];
      if (this.work + (last - first) / 2 > mostWork) return "cut-short";
      this.work += (last - first) >> 1;
      const isFull = (binding & COSTLY) !== 0;
      const heldChore = ((binding >> 1) - 1) >> 1;
      for (let at = first; at < last; at += 2) {
        const passes = isFull ? ((arcs[at + 1] >> 1) - 1) >> 1 !== heldChore : (arcs[at] & COSTLY) !== 0;
        if (passes && !this.take(arcs[at] >> 1, arcs[at + 1])) return "clash";
      }
    }
    return "consistent";
  }
}
