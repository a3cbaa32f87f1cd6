import type { ChoreGraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { orientForest } from "./forest.js";
import type { NegativeComponents } from "./negative-components.js";
import type { CoverProblem } from "./vertex-cover.js";

/**
 * Algorithm 2, lines 8 to 17: H has the dummy chores, P the negative trees, and D the components with a cycle.
 * `undefined` when a component has more chores than agents. O(agents + chores).
 */
export function coverProblem(
  graph: ChoreGraph,
  { componentOf, surplus }: NegativeComponents,
): CoverProblem | undefined {
  if (surplus.some((extra) => extra > 0)) return undefined;
  const { agentCount, choreCount, ends, costly } = graph;
  const dummies = select(choreCount, (chore) => !costly[2 * chore]);
  const edges = new Int32Array(2 * dummies.length);
  for (let end = 0; end < edges.length; end++) edges[end] = ends[2 * dummies[end >> 1] + (end & 1)];
  const setOf = componentOf.slice();
  const forbidden = select(agentCount, (agent) => surplus[componentOf[agent]] === 0);
  for (const agent of forbidden) setOf[agent] = -1;
  return { vertexCount: agentCount, edges, setOf, forbidden };
}

/** Algorithm 2, lines 21 to 33: the owner of each chore, given a (P, D)-vertex cover. O(agents + chores). */
export function orientAroundCover(graph: ChoreGraph, components: NegativeComponents, cover: Int32Array): Int32Array {
  const { agentCount, choreCount, ends, costly } = graph;
  const owners = new Int32Array(choreCount).fill(-1);
  const inCover = new Uint8Array(agentCount);
  for (const agent of cover) inCover[agent] = 1;
  for (let chore = 0; chore < choreCount; chore++) {
    if (!costly[2 * chore]) owners[chore] = ends[2 * chore + 1 - inCover[ends[2 * chore]]];
  }
  for (const chore of components.cycleChore) if (chore >= 0) owners[chore] = ends[2 * chore];

  // A root is the one agent of its component to get no chore of the tree. So whoever holds something already,
  // dummy chores or the chore that closes the cycle, must be the root.
  orientForest(graph, owners);
  return owners;
}
