import type { Hypergraph } from "@efx-orient/model";
import { groupBy, select } from "@efx-orient/model/internal";

/** The connected components that the chores without an owner form, smallest first. Near-linear, by union and find. */
export function openComponents(graph: Hypergraph, owners: Int32Array): Int32Array[] {
  const { agentCount, agentAt } = graph;
  const parent = select(agentCount);
  const rootOf = (agent: number) => {
    let root = agent;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  };
  owners.forEach((owner, chore) => {
    for (let end = graph.start(chore) + 1; owner < 0 && end < graph.stop(chore); end++) {
      parent[rootOf(agentAt[end - 1])] = rootOf(agentAt[end]);
    }
  });
  const components = groupBy(
    owners.map((owner, chore) => (owner < 0 ? rootOf(agentAt[graph.start(chore)]) : -1)),
    agentCount,
  );
  const roots = select(agentCount, (root) => components.starts[root + 1] > components.starts[root]);
  return Array.from(roots, components.of).sort((x, y) => x.length - y.length);
}
