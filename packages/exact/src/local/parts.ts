import type { Hypergraph } from "@efx-orient/model";
import { groupBy, select } from "@efx-orient/model/internal";
import type { Question } from "../question/question.js";

// Without hubs, chores that no agent links do not affect each other.

/** The connected components that the chores without an owner form, smallest first. */
export function openComponents(graph: Hypergraph, owners: Int32Array): Int32Array[] {
  return linkedChores(
    graph,
    (chore) => owners[chore] < 0,
    () => true,
  );
}

/** Chores are linked only by an agent who could hold too many of them: one with a costly chore. Smallest first. */
export function independentParts({ pinned, notion }: Question): Int32Array[] {
  const { agentAt, costlyAt } = pinned;
  const hasCostly = new Uint8Array(pinned.agentCount);
  for (let end = 0; end < agentAt.length; end++) hasCostly[agentAt[end]] |= costlyAt[end];
  const counts = (end: number) => (notion.rule.excludesFree ? hasCostly[agentAt[end]] : costlyAt[end]) === 1;
  return linkedChores(pinned, () => true, counts);
}

/** Near-linear, by union and find. */
function linkedChores(
  graph: Hypergraph,
  isKept: (chore: number) => boolean,
  links: (end: number) => boolean,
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
