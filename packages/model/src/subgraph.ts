import { type ChoreGraph, endAt } from "./graph.js";

/** Some chores of a graph with the agents that they touch, numbered afresh. */
export interface Subgraph extends ChoreGraph {
  /** For each chore and each agent, its number in the whole graph. */
  readonly choreOrigins: Int32Array;
  readonly agentOrigins: Int32Array;
}

/** Returns a function that cuts subgraphs out of `graph`, each in time linear in its own size. */
export function subgraphsOf(graph: ChoreGraph): (chores: Int32Array) => Subgraph {
  const numberPlusOne = new Int32Array(graph.agentCount);
  return (chores) => {
    const ends = new Int32Array(2 * chores.length);
    const costly = new Uint8Array(ends.length);
    const agentOrigins = new Int32Array(Math.min(ends.length, graph.agentCount));
    let agentCount = 0;
    for (let end = 0; end < ends.length; end++) {
      const origin = 2 * chores[end >> 1] + (end & 1);
      const agent = graph.ends[origin];
      if (numberPlusOne[agent] === 0) {
        agentOrigins[agentCount++] = agent;
        numberPlusOne[agent] = agentCount;
      }
      ends[end] = numberPlusOne[agent] - 1;
      costly[end] = graph.costly[origin];
    }
    for (let agent = 0; agent < agentCount; agent++) numberPlusOne[agentOrigins[agent]] = 0;
    return {
      agentCount,
      choreCount: chores.length,
      ends,
      costly,
      choreOrigins: chores,
      agentOrigins: agentOrigins.subarray(0, agentCount),
    };
  };
}

/** Copies the owners found for a subgraph into those of the whole graph. An owner of -1 stays -1. */
export function liftOwners(part: Subgraph, partOwners: Int32Array, owners: Int32Array): Int32Array {
  for (let chore = 0; chore < part.choreCount; chore++) {
    owners[part.choreOrigins[chore]] = partOwners[chore] < 0 ? -1 : part.agentOrigins[partOwners[chore]];
  }
  return owners;
}

/**
 * Turns each chore that has an owner (not -1) into a self-loop at that owner.
 * Under the local rule, which looks only at what an agent holds, that is the same as giving it to them.
 */
export function pin(graph: ChoreGraph, owners: Int32Array): ChoreGraph {
  const ends = graph.ends.slice();
  const costly = graph.costly.slice();
  for (let chore = 0; chore < graph.choreCount; chore++) {
    if (owners[chore] < 0) continue;
    const end = endAt(graph, chore, owners[chore]);
    ends[end ^ 1] = ends[end];
    costly[end ^ 1] = costly[end];
  }
  return { agentCount: graph.agentCount, choreCount: graph.choreCount, ends, costly };
}
