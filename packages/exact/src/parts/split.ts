import type { ChoreGraph } from "@efx-orient/model";
import { groupBy, membersOf, type Subgraph, select, subgraphsOf } from "@efx-orient/model/internal";

/** The connected parts that the chores without an owner form, smallest first. Near-linear, by union and find. */
export function openParts(graph: ChoreGraph, owners: Int32Array): Subgraph[] {
  const { agentCount, ends } = graph;
  const parent = select(agentCount, () => true);
  const rootOf = (agent: number) => {
    let root = agent;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  };
  owners.forEach((owner, chore) => {
    if (owner < 0) parent[rootOf(ends[2 * chore])] = rootOf(ends[2 * chore + 1]);
  });
  const parts = groupBy(
    owners.map((owner, chore) => (owner < 0 ? rootOf(ends[2 * chore]) : -1)),
    agentCount,
  );
  const subgraph = subgraphsOf(graph);
  const roots = select(agentCount, (root) => parts.starts[root + 1] > parts.starts[root]);
  return Array.from(roots, (root) => subgraph(membersOf(parts, root))).sort((x, y) => x.choreCount - y.choreCount);
}
