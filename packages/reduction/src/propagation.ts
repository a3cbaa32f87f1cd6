import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { isLoop } from "@efx-orient/model/internal";

export type Outcome = "consistent" | "clash" | "cut-short";

/**
 * How a choice fails: two chains of ends, each from the choice or a self-loop, in which every chore forces the next.
 * They end at the same agent, with two chores that it cannot hold together.
 */
export type Chains = readonly [Int32Array, Int32Array];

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
  /** How many agents are bound. Pass an earlier value to `undo` to go back to it. */
  bound = 0;
  /** Arcs looked at so far. */
  work = 0;
  /** For each end, 1 when taking it binds the agent. A chore with a harmless end needs no arcs: it can always go there. */
  private readonly binds: Uint8Array;
  /** Pairs for each agent: where its arcs start, and the `code` of the end that binds it, or 0. */
  private readonly agents: Int32Array;
  /** Pairs for each end that can be passed on: neighbour × 2 + COSTLY (here), and the `code` of the neighbour's end. */
  private readonly arcs: Int32Array;
  /** Triples for the bound agents in order: the agent, the `code` that binds it, and the position of its cause or -1. */
  private readonly trail: Int32Array;
  private readonly clash = { agent: 0, code: 0, cause: -1 };

  constructor(
    readonly graph: ChoreGraph,
    fairness: Fairness,
  ) {
    this.binds = fairness === "efx0" ? endsOfBurdenedAgents(graph) : graph.costly;
    this.trail = new Int32Array(3 * graph.agentCount);
    this.agents = new Int32Array(2 * graph.agentCount + 1);
    const passable = passableChores(graph, this.binds);
    this.arcs = new Int32Array(4 * passable.length);
    this.countArcs(passable);
    this.placeArcs(passable);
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

  /** Gives a chore to the agent at `end` and follows the consequences, for at most `limit` arcs. Undo a failure. */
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

  /** Leaves each agent's start at the end of its arcs, from where `placeArcs` works back. */
  private countArcs(passable: Int32Array): void {
    const { agents } = this;
    const { agentCount, ends } = this.graph;
    for (let at = 0; at < passable.length; at++) {
      agents[2 * ends[2 * passable[at]]] += 2;
      agents[2 * ends[2 * passable[at] + 1]] += 2;
    }
    for (let agent = 0; agent < agentCount; agent++) agents[2 * agent + 2] += agents[2 * agent];
  }

  private placeArcs(passable: Int32Array): void {
    const { agents, arcs } = this;
    const { ends, costly } = this.graph;
    for (let half = 2 * passable.length - 1; half >= 0; half--) {
      const end = 2 * passable[half >> 1] + (half & 1);
      const at = agents[2 * ends[end]] - 2;
      agents[2 * ends[end]] = at;
      arcs[at] = 2 * ends[end ^ 1] + costly[end];
      arcs[at + 1] = this.code(end ^ 1);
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
    const { agents, arcs, trail } = this;
    for (let head = from; head < this.bound; head++) {
      const agent = trail[3 * head];
      const binding = trail[3 * head + 1];
      const first = agents[2 * agent];
      const last = agents[2 * agent + 2];
      if (this.work + ((last - first) >> 1) > mostWork) return "cut-short";
      this.work += (last - first) >> 1;
      const isFull = (binding & COSTLY) !== 0;
      const heldChore = endOf(binding) >> 1;
      for (let at = first; at < last; at += 2) {
        const passes = isFull ? endOf(arcs[at + 1]) >> 1 !== heldChore : (arcs[at] & COSTLY) !== 0;
        if (passes && !this.take(arcs[at] >> 1, arcs[at + 1], head)) return "clash";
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
  const isBurdened = new Uint8Array(agentCount);
  for (let end = 0; end < ends.length; end++) isBurdened[ends[end]] |= costly[end];
  const marks = new Uint8Array(ends.length);
  for (let end = 0; end < ends.length; end++) marks[end] = isBurdened[ends[end]];
  return marks;
}

/** Without a branch, since on a shuffled instance none could be predicted. */
function passableChores({ choreCount, ends }: ChoreGraph, binds: Uint8Array): Int32Array {
  const chores = new Int32Array(choreCount + 1);
  let count = 0;
  for (let chore = 0; chore < choreCount; chore++) {
    chores[count] = chore;
    count += binds[2 * chore] & binds[2 * chore + 1] & +(ends[2 * chore] !== ends[2 * chore + 1]);
  }
  return chores.subarray(0, count);
}
