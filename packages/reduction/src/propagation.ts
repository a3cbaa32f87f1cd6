import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { isLoop } from "@efx-orient/model/internal";

export type Outcome = "consistent" | "clash" | "cut-short";

/**
 * How a choice fails: two chains of ends, each from the choice or a self-loop, in which every chore forces the next.
 * They end at the same agent, with two chores that it cannot hold together.
 */
export type Chains = readonly [Int32Array, Int32Array];

/** The low bit of a `code`, and of a link's first number. */
const COSTLY = 1;

/**
 * Unit propagation for the local rule of EFX0, EFX− and EF1, on the chore graph itself.
 *
 * An agent is **bound** by the first chore that limits what else it can take: a costly one, or under EFX0 a free one
 * too. It then passes every chore that it can no longer take to the other end. An agent is bound at most once, so the
 * state is one number for each agent, and a run costs the degrees of the agents that it binds.
 */
export class Propagation {
  /** How many agents are bound. Pass an earlier value to `undo` to go back to it. */
  bound = 0;
  /** Ends looked at so far. */
  work = 0;
  /** For each end, 1 when taking it binds the agent. A chore with a harmless end is in no ring: it can always go there. */
  private readonly binds: Uint8Array;
  /** Pairs for each agent: an end of its ring plus 1, or 0; and the `code` of the end that binds it, or 0. */
  private readonly agents: Int32Array;
  /** Pairs for each end that can be passed on: its agent × 2 + COSTLY, and the next such end in a ring round that agent. */
  private readonly links: Int32Array;
  /** Triples for the bound agents in order: the agent, the `code` that binds it, and the position of its cause or -1. */
  private readonly trail: Int32Array;
  private readonly clash = { agent: 0, code: 0, cause: -1 };

  constructor(
    readonly graph: ChoreGraph,
    fairness: Fairness,
  ) {
    this.binds = fairness === "efx0" ? endsOfBurdenedAgents(graph) : graph.costly;
    this.trail = new Int32Array(3 * graph.agentCount);
    this.agents = new Int32Array(2 * graph.agentCount).fill(0);
    this.links = new Int32Array(4 * graph.choreCount);
    this.link();
  }

  /** Gives every self-loop to its agent. This comes before any `give`. */
  start(): Outcome {
    const { graph, binds } = this;
    for (let chore = 0; chore < graph.choreCount; chore++) {
      const end = 2 * chore;
      if (isLoop(graph, chore) && binds[end] && !this.take(graph.ends[end], this.code(end), -1)) return "clash";
    }
    return this.propagate(0, Number.POSITIVE_INFINITY);
  }

  /** Gives a chore to the agent at `end` and follows the consequences, for at most `limit` ends. Undo a failure. */
  give(end: number, limit = Number.POSITIVE_INFINITY): Outcome {
    if (!this.binds[end]) return "consistent";
    const from = this.bound;
    return this.take(this.graph.ends[end], this.code(end), -1) ? this.propagate(from, this.work + limit) : "clash";
  }

  undo(bound: number): void {
    const { agents, trail } = this;
    for (let position = bound; position < this.bound; position++) agents[2 * trail[3 * position] + 1] = 0;
    this.bound = bound;
  }

  /** Whether the agent at `end` holds the chore, or can have it with no further consequence. */
  accepts(end: number): boolean {
    if (!this.binds[end]) return true;
    const binding = this.agents[2 * this.graph.ends[end] + 1];
    return this.graph.costly[end] ? binding === this.code(end) : binding !== 0 && (binding & COSTLY) === 0;
  }

  /** What led to the last clash, which must not have been undone yet. */
  trace(): Chains {
    const { trail, clash } = this;
    const chainTo = (code: number, cause: number) => {
      let length = 0;
      for (let at = cause; at >= 0; at = trail[3 * at + 2]) length++;
      const chain = new Int32Array(length + 1);
      chain[length] = endOf(code);
      for (let at = cause; at >= 0; at = trail[3 * at + 2]) chain[--length] = endOf(trail[3 * at + 1]);
      return chain;
    };
    let holder = this.bound - 1;
    while (trail[3 * holder] !== clash.agent) holder--;
    return [chainTo(trail[3 * holder + 1], trail[3 * holder + 2]), chainTo(clash.code, clash.cause)];
  }

  /** An end and whether it is costly, as one number above 0. */
  private code(end: number): number {
    return 2 * (end + 1) + this.graph.costly[end];
  }

  /** Builds each agent's ring in one pass over the chores, as a list whose last end waits in the place of the binding. */
  private link(): void {
    const { agents, links, binds } = this;
    const { agentCount, ends, costly } = this.graph;
    for (let end = ends.length - 1; end >= 0; end--) {
      const agent = ends[end];
      if ((binds[end] & binds[end ^ 1]) === 0 || agent === ends[end ^ 1]) continue;
      links[2 * end] = 2 * agent + costly[end];
      links[2 * end + 1] = agents[2 * agent] - 1;
      agents[2 * agent] = end + 1;
      agents[2 * agent + 1] ||= end + 1;
    }
    for (let agent = 0; agent < agentCount; agent++) {
      if (agents[2 * agent] !== 0) links[2 * agents[2 * agent + 1] - 1] = agents[2 * agent] - 1;
      agents[2 * agent + 1] = 0;
    }
  }

  private take(agent: number, code: number, cause: number): boolean {
    const { agents, trail } = this;
    const binding = agents[2 * agent + 1];
    if (binding === 0) {
      const at = 3 * this.bound++;
      agents[2 * agent + 1] = code;
      trail[at] = agent;
      trail[at + 1] = code;
      trail[at + 2] = cause;
    } else if (binding !== code && ((binding | code) & COSTLY) !== 0) {
      this.clash.agent = agent;
      this.clash.code = code;
      this.clash.cause = cause;
      return false;
    }
    return true;
  }

  private propagate(from: number, mostWork: number): Outcome {
    const { agents, links, trail } = this;
    for (let head = from; head < this.bound; head++) {
      const binding = trail[3 * head + 1];
      const held = endOf(binding);
      // An end that was passed on is in its agent's ring. Starting there saves waiting for the agent's own entry.
      const first = trail[3 * head + 2] >= 0 ? held : agents[2 * trail[3 * head]] - 1;
      for (let end = first; end >= 0; end = links[2 * end + 1] === first ? -1 : links[2 * end + 1]) {
        if (++this.work > mostWork) return "cut-short";
        if (end === held || ((binding | links[2 * end]) & COSTLY) === 0) continue;
        const other = links[2 * (end ^ 1)];
        if (!this.take(other >> 1, 2 * ((end ^ 1) + 1) + (other & COSTLY), head)) return "clash";
      }
    }
    return "consistent";
  }
}

function endOf(code: number): number {
  return (code >> 1) - 1;
}

/** 1 for each end whose agent has some costly chore. The other agents can take all that they have. */
function endsOfBurdenedAgents({ agentCount, ends, costly }: ChoreGraph): Uint8Array {
  // One bit for each agent, so that it stays in the cache.
  const isBurdened = new Int32Array((agentCount >> 5) + 1);
  for (let end = 0; end < ends.length; end++) isBurdened[ends[end] >> 5] |= costly[end] << ends[end];
  const marks = new Uint8Array(ends.length);
  for (let end = 0; end < ends.length; end++) marks[end] = (isBurdened[ends[end] >> 5] >> ends[end]) & 1;
  return marks;
}
