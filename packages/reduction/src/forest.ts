import type { ChoreGraph } from "@efx-orient/model";
import { inBlocks } from "@efx-orient/model/internal";

// The loops beneath Algorithm 2. Neither builds lists of neighbours, which would take longer than all the rest.

/** Agents in disjoint sets, by union-find. */
export class DisjointSets {
  /** An agent's parent, or at a root, minus the size of its set. */
  private readonly parents: Int32Array;

  constructor(agentCount: number) {
    this.parents = new Int32Array(agentCount).fill(-1);
  }

  rootOf(member: number): number {
    const { parents } = this;
    let agent = member;
    for (let parent = parents[agent]; parent >= 0; parent = parents[agent]) {
      if (parents[parent] < 0) return parent;
      agent = parents[agent] = parents[parent];
    }
    return agent;
  }

  /** Returns false if the two were in one set already. */
  join(first: number, second: number): boolean {
    const { parents } = this;
    const firstRoot = this.rootOf(first);
    const secondRoot = this.rootOf(second);
    if (firstRoot === secondRoot) return false;
    const larger = parents[firstRoot] <= parents[secondRoot] ? firstRoot : secondRoot;
    const smaller = firstRoot + secondRoot - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}

/**
 * Orients the chores that have no owner yet, which must form a forest. Each tree points away from the one agent in it who
 * holds something already, or from any agent if none does. A leaf takes its one chore, which may make its neighbour a
 * leaf. O(agents + chores).
 */
export function orientForest({ agentCount, choreCount, ends }: ChoreGraph, owners: Int32Array): void {
  // For each agent, how many open ends it has, and next to that their XOR, which for a leaf is its one end.
  const open = new Int32Array(2 * agentCount).fill(0);
  inBlocks(choreCount, (from, to) => {
    for (let end = 2 * from; end < 2 * to; end++) {
      if (owners[end >> 1] < 0) {
        open[2 * ends[end]]++;
        open[2 * ends[end] + 1] ^= end;
      } else if (owners[end >> 1] === ends[end]) {
        // A root must never look like a leaf.
        open[2 * ends[end]] += 2;
      }
    }
  });
  const leaves = new Int32Array(agentCount);
  let leafCount = 0;
  for (let agent = 0; agent < agentCount; agent++) if (open[2 * agent] === 1) leaves[leafCount++] = agent;
  inBlocks(agentCount, (from, to) => {
    for (let at = from; at < to && at < leafCount; at++) {
      const leaf = leaves[at];
      if (open[2 * leaf] === 0) continue;
      const end = open[2 * leaf + 1];
      const neighbour = ends[end ^ 1];
      owners[end >> 1] = leaf;
      open[2 * neighbour + 1] ^= end ^ 1;
      if (--open[2 * neighbour] === 1) leaves[leafCount++] = neighbour;
    }
  });
}
