import { type ChoreGraph, hypergraphOf, InputError } from "@efx-orient/model";

/** The connected components of the negative chores, which are costly to both ends. */
export interface NegativeComponents {
  readonly count: number;
  /** The component of each agent. */
  readonly componentOf: Int32Array;
  /** For each component, its chores minus its agents: -1 for a tree, 0 with one cycle, more when it is overloaded. */
  readonly surplus: Int32Array;
  /** For each component, a chore that closes a cycle, or -1. A negative self-loop is one. */
  readonly cycleChore: Int32Array;
}

/** Algorithm 2, lines 1 to 7. The graph must be objective. O(agents + chores). */
export function negativeComponents(graph: ChoreGraph): NegativeComponents {
  const { agentCount, choreCount, ends, costly } = graph;
  const componentOf = new Int32Array(agentCount);
  const surplus = new Int32Array(agentCount).fill(-1);
  const cycleChore = new Int32Array(agentCount).fill(-1);
  const owners = new Int32Array(choreCount).fill(-1);
  const growTree = treeSearch(graph, owners);
  let count = 0;
  for (let agent = 0; agent < agentCount; agent++) {
    const reached = growTree(agent);
    for (const member of reached) componentOf[member] = count;
    if (reached.length > 0) count++;
  }
  for (let chore = 0; chore < choreCount; chore++) {
    if (costly[2 * chore] !== costly[2 * chore + 1]) {
      throw new InputError(`chore number ${chore} is free to only one end, so it is not objective. Subdivide first.`);
    }
    if (!costly[2 * chore] || owners[chore] >= 0) continue;
    surplus[componentOf[ends[2 * chore]]]++;
    cycleChore[componentOf[ends[2 * chore]]] = chore;
  }
  return { count, componentOf, surplus: surplus.subarray(0, count), cycleChore: cycleChore.subarray(0, count) };
}

const NOBODY = new Int32Array();

/**
 * Returns a breadth-first search along negative chores that have no owner yet. It gives each agent the chore by which
 * it is reached, so a spanning tree points away from the root. It returns the agents that no earlier search reached.
 */
export function treeSearch(graph: ChoreGraph, owners: Int32Array): (root: number) => Int32Array {
  const { starts, members } = hypergraphOf(graph).endsByAgent();
  const reached = new Uint8Array(graph.agentCount);
  const queue = new Int32Array(graph.agentCount);
  return (root) => {
    if (reached[root]) return NOBODY;
    reached[root] = 1;
    queue[0] = root;
    let length = 1;
    for (let head = 0; head < length; head++) {
      for (let at = starts[queue[head]]; at < starts[queue[head] + 1]; at++) {
        const end = members[at];
        const neighbour = graph.ends[end ^ 1];
        if (!graph.costly[end] || reached[neighbour] || owners[end >> 1] >= 0) continue;
        reached[neighbour] = 1;
        owners[end >> 1] = neighbour;
        queue[length++] = neighbour;
      }
    }
    return queue.subarray(0, length);
  };
}
