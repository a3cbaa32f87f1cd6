import { newInts } from "../memory/small-arrays.js";
import type { ChoreGraph, Graph, Groups, Hypergraph, Subgraph, SubgraphOptions } from "./graph.js";
import { groupBy } from "./groups.js";

/** The arrays of a hypergraph. Without `starts` and `choreAt` they are those of a `ChoreGraph`. */
export interface Ends {
  readonly agentCount: number;
  readonly choreCount: number;
  readonly agentAt: Int32Array;
  readonly costlyAt: Uint8Array;
  readonly starts?: Int32Array;
  readonly choreAt?: Int32Array;
}

/** Where an instance that is no graph keeps its `Ends`. */
export const ENDS = Symbol.for("efx-orient.instance.ends");

/** The ends of any instance or graph, whatever their number. O(1): it shares the arrays. */
export function hypergraphOf(graph: ChoreGraph): Hypergraph {
  const wide: Ends | undefined = Reflect.get(graph, ENDS);
  if (wide) return new EndArrays(wide);
  const { agentCount, choreCount, ends, costly } = graph;
  return new EndArrays({ agentCount, choreCount, agentAt: ends, costlyAt: costly }, graph);
}

export function isGraph(graph: Hypergraph): graph is Graph {
  return graph.pairs !== undefined;
}

/** As `hypergraphOf`, for code that needs two ends. With a wider instance, reading `ends` throws. */
export function graphOf({ agentCount, choreCount, ends, costly }: ChoreGraph): Graph {
  const graph = hypergraphOf({ agentCount, choreCount, ends, costly });
  if (isGraph(graph)) return graph;
  throw new RangeError("A graph has two ends for each chore.");
}

export class EndArrays implements Hypergraph, Ends {
  readonly agentCount: number;
  readonly choreCount: number;
  readonly agentAt: Int32Array;
  readonly costlyAt: Uint8Array;
  readonly starts?: Int32Array;
  readonly choreAt?: Int32Array;
  readonly pairs?: ChoreGraph;
  private byAgent?: Groups;
  /** For `subgraph`: each agent's new number plus 1. All zero between calls. */
  private renumbering?: Int32Array;

  constructor({ agentCount, choreCount, agentAt, costlyAt, starts, choreAt }: Ends, pairs?: ChoreGraph) {
    this.agentCount = agentCount;
    this.choreCount = choreCount;
    this.agentAt = agentAt;
    this.costlyAt = costlyAt;
    this.starts = starts;
    this.choreAt = choreAt;
    this.pairs = starts ? undefined : (pairs ?? { agentCount, choreCount, ends: agentAt, costly: costlyAt });
  }

  start(chore: number): number {
    return this.starts ? this.starts[chore] : 2 * chore;
  }

  stop(chore: number): number {
    if (this.starts) return this.starts[chore + 1];
    return this.agentAt[2 * chore] === this.agentAt[2 * chore + 1] ? 2 * chore + 1 : 2 * chore + 2;
  }

  choreOf(end: number): number {
    return this.choreAt ? this.choreAt[end] : end >> 1;
  }

  endAt(chore: number, agent: number): number {
    const { agentAt, starts } = this;
    if (!starts) {
      // Without a branch on which end it is, which no processor can predict.
      const end = 2 * chore + +(agentAt[2 * chore] !== agent);
      return agentAt[end] === agent ? end : -1;
    }
    for (let end = starts[chore]; end < starts[chore + 1]; end++) if (agentAt[end] === agent) return end;
    return -1;
  }

  freeEnd(chore: number): number {
    const stop = this.start(chore + 1);
    for (let end = this.start(chore); end < stop; end++) if (!this.costlyAt[end]) return end;
    return -1;
  }

  endsByAgent(): Groups {
    if (this.byAgent) return this.byAgent;
    const { agentAt, pairs } = this;
    const keys = pairs ? agentAt.slice() : agentAt;
    for (let end = 1; pairs && end < keys.length; end += 2) if (agentAt[end] === agentAt[end - 1]) keys[end] = -1;
    this.byAgent = groupBy(keys, this.agentCount);
    return this.byAgent;
  }

  pin(owners: Int32Array): Hypergraph {
    const isKept = (end: number) => owners[this.choreOf(end)] < 0 || owners[this.choreOf(end)] === this.agentAt[end];
    return new EndArrays(this.copyEnds(this.choreCount, (chore) => chore, isKept));
  }

  subgraph(chores: Int32Array, { keepsEnd = () => true, keepsIdleAgent }: SubgraphOptions = {}): Subgraph {
    const copy = this.copyEnds(chores.length, (chore) => chores[chore], keepsEnd);
    const { agentAt, endOrigins } = copy;
    this.renumbering ??= new Int32Array(this.agentCount);
    const { renumbering } = this;
    const origins = newInts(Math.min(agentAt.length + 1, this.agentCount));
    let agentCount = 0;
    for (let end = 0; end < agentAt.length; end++) {
      const agent = agentAt[end];
      if (renumbering[agent] === 0) {
        origins[agentCount++] = agent;
        renumbering[agent] = agentCount;
      }
      agentAt[end] = renumbering[agent] - 1;
    }
    if (keepsIdleAgent && agentCount < this.agentCount) origins[agentCount++] = renumbering.indexOf(0);
    const agentOrigins = origins.subarray(0, agentCount);
    for (let agent = 0; agent < agentCount; agent++) renumbering[agentOrigins[agent]] = 0;
    copy.agentCount = agentCount;
    return new CutOut(copy, chores, agentOrigins, endOrigins);
  }

  /** The kept ends of some chores, laid out as a graph if no chore keeps more than two. */
  private copyEnds(choreCount: number, originOf: (chore: number) => number, isKept: (end: number) => boolean) {
    let size = 2 * choreCount;
    let isWide = false;
    if (this.starts) {
      let keptInAll = 0;
      for (let chore = 0; chore < choreCount; chore++) {
        let kept = 0;
        for (let end = this.start(originOf(chore)); end < this.stop(originOf(chore)); end++) kept += +isKept(end);
        isWide ||= kept > 2;
        keptInAll += kept;
      }
      if (isWide) size = keptInAll;
    }

    const [endOrigins, agentAt, costlyAt] = [new Int32Array(size), new Int32Array(size), new Uint8Array(size)];
    const starts = isWide ? new Int32Array(choreCount + 1) : undefined;
    for (let chore = 0, next = 0; chore < choreCount; chore++) {
      const origin = originOf(chore);
      for (let end = this.start(origin), stop = this.stop(origin); end < stop; end++) {
        if (isKept(end)) endOrigins[next++] = end;
      }
      if (starts) starts[chore + 1] = next;
      else if (next % 2 === 1) endOrigins[next] = endOrigins[next++ - 1];
    }
    for (let end = 0; end < size; end++) {
      agentAt[end] = this.agentAt[endOrigins[end]];
      costlyAt[end] = this.costlyAt[endOrigins[end]];
    }
    const choreAt = starts && choresAt(starts);
    return { agentCount: this.agentCount, choreCount, agentAt, costlyAt, starts, choreAt, endOrigins };
  }
}

class CutOut extends EndArrays implements Subgraph {
  constructor(
    ends: Ends,
    readonly choreOrigins: Int32Array,
    readonly agentOrigins: Int32Array,
    readonly endOrigins: Int32Array,
  ) {
    super(ends);
  }

  lift(owners: Int32Array, whole: Int32Array): Int32Array {
    for (let chore = 0; chore < this.choreCount; chore++) {
      whole[this.choreOrigins[chore]] = owners[chore] < 0 ? -1 : this.agentOrigins[owners[chore]];
    }
    return whole;
  }
}

/** The chore of each end. */
export function choresAt(starts: Int32Array): Int32Array {
  const choreAt = new Int32Array(starts[starts.length - 1]);
  for (let chore = 0, end = 0; end < choreAt.length; chore++) while (end < starts[chore + 1]) choreAt[end++] = chore;
  return choreAt;
}

/** Gives each chore to an end at which it is free, or else to its first end. */
export function giveToFreeEnds(graph: Hypergraph): Int32Array {
  const owners = new Int32Array(graph.choreCount);
  for (let chore = 0; chore < owners.length; chore++) {
    owners[chore] = graph.agentAt[Math.max(graph.freeEnd(chore), graph.start(chore))];
  }
  return owners;
}
