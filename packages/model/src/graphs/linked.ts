import type { Hypergraph } from "./graph.js";
import { groupBy, select } from "./groups.js";

/** The kept chores in connected parts, smallest first. Near-linear, by union and find. */
export function linkedChores(
  graph: Hypergraph,
  isKept: (chore: number) => boolean = () => true,
  links: (end: number) => boolean = () => true,
): Int32Array[] {
  const { agentCount, choreCount, agentAt } = graph;
  const parent = select(choreCount);
  const rootOf = (chore: number) => {
    let root = chore;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  };
  const lastChoreOf = new Int32Array(agentCount).fill(-1);
  for (let chore = 0; chore < choreCount; chore++) {
    for (let end = graph.start(chore); isKept(chore) && end < graph.stop(chore); end++) {
      if (!links(end)) continue;
      if (lastChoreOf[agentAt[end]] >= 0) parent[rootOf(chore)] = rootOf(lastChoreOf[agentAt[end]]);
      lastChoreOf[agentAt[end]] = chore;
    }
  }
  const parts = groupBy(
    parent.map((_, chore) => (isKept(chore) ? rootOf(chore) : -1)),
    choreCount,
  );
  const roots = select(choreCount, (root) => parts.starts[root + 1] > parts.starts[root]);
  return Array.from(roots, parts.of).sort((x, y) => x.length - y.length);
}
