import type { ChoreGraph } from "@efx-orient/model";
import { invalid, select } from "@efx-orient/model/internal";
import { DisjointSets } from "./forest.js";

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

/** Algorithm 2, lines 1 to 7. The graph must be objective. O(agents + chores), but for union-find's inverse Ackermann. */
export function negativeComponents({ agentCount, choreCount, ends, costly }: ChoreGraph): NegativeComponents {
  const sets = new DisjointSets(agentCount);
  const closingCycles = select(choreCount, (chore) => {
    if (costly[2 * chore] !== costly[2 * chore + 1]) {
      throw invalid.use(`chore number ${chore} is free to only one end, so it is not objective. Subdivide first.`);
    }
    return costly[2 * chore] === 1 && !sets.join(ends[2 * chore], ends[2 * chore + 1]);
  });

  // Components are numbered in the order of their first agents.
  const componentOf = new Int32Array(agentCount).fill(-1);
  let count = 0;
  for (let agent = 0; agent < agentCount; agent++) {
    const root = sets.rootOf(agent);
    if (componentOf[root] < 0) componentOf[root] = count++;
    componentOf[agent] = componentOf[root];
  }

  const surplus = new Int32Array(count).fill(-1);
  const cycleChore = new Int32Array(count).fill(-1);
  for (const chore of closingCycles) {
    surplus[componentOf[ends[2 * chore]]]++;
    cycleChore[componentOf[ends[2 * chore]]] = chore;
  }
  return { count, componentOf, surplus, cycleChore };
}
