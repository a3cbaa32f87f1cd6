import type { ChoreGraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";

/** What `subdivide` makes of a graph. */
export interface Subdivision {
  /**
   * The objective graph. Agents and chores keep their numbers, and a subdivided chore's number goes to its free half.
   * The i-th subdivided chore adds agent `agentCount + i` and, as its costly half, chore `choreCount + i`.
   */
  readonly graph: ChoreGraph;
  /** The chores that were free to exactly one end. */
  readonly subdivided: Int32Array;
  /** The way back: owners in the original graph from owners in the objective one. */
  lift(owners: Int32Array): Int32Array;
}

/** Algorithm 3, lines 1 to 15 and 19 to 26: a new agent in the middle of each non-objective chore. O(chores). */
export function subdivide(original: ChoreGraph): Subdivision {
  const subdivided = select(
    original.choreCount,
    (chore) => original.costly[2 * chore] !== original.costly[2 * chore + 1],
  );
  const costlyEndOf = (chore: number) => 2 * chore + original.costly[2 * chore + 1];
  const choreCount = original.choreCount + subdivided.length;
  const ends = new Int32Array(2 * choreCount);
  const costly = new Uint8Array(2 * choreCount).fill(1);
  ends.set(original.ends);
  costly.set(original.costly);
  subdivided.forEach((chore, index) => {
    const middle = original.agentCount + index;
    const costlyHalf = original.choreCount + index;
    const end = costlyEndOf(chore);
    ends[2 * costlyHalf] = middle;
    ends[2 * costlyHalf + 1] = ends[end];
    ends[end] = middle;
    costly[end] = 0;
  });
  return {
    graph: { agentCount: original.agentCount + subdivided.length, choreCount, ends, costly },
    subdivided,
    lift: (owners) =>
      owners
        .subarray(0, original.choreCount)
        .map((owner, chore) => (owner < original.agentCount ? owner : original.ends[costlyEndOf(chore)])),
  };
}
