import type { Hypergraph } from "@efx-orient/model";
import { linkedChores } from "@efx-orient/model/internal";
import type { Question } from "../question/question.js";

// Without hubs, chores that no agent links do not affect each other.

/** The connected components that the chores without an owner form, smallest first. */
export function openComponents(graph: Hypergraph, owners: Int32Array): Int32Array[] {
  return linkedChores(graph, (chore) => owners[chore] < 0);
}

/** Chores are linked only by an agent who could hold too many of them: one with a costly chore. Smallest first. */
export function independentParts({ pinned, notion }: Question): Int32Array[] {
  const { agentAt, costlyAt } = pinned;
  const hasCostly = new Uint8Array(pinned.agentCount);
  for (let end = 0; end < agentAt.length; end++) hasCostly[agentAt[end]] |= costlyAt[end];
  const counts = (end: number) => (notion.rule.excludesFree ? hasCostly[agentAt[end]] : costlyAt[end]) === 1;
  return linkedChores(pinned, () => true, counts);
}
