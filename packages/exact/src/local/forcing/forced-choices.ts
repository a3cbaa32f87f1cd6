import type { Hypergraph } from "@efx-orient/model";

/**
 * The choices that the local rule of EFX0 forces, for any number of ends. A chore with one end left goes there, and
 * that rules out the agent's ends for the chores that it cannot hold beside it. O(agents + ends).
 */
export class ForcedChoices {
  /** -1 for a chore that is still open. */
  readonly owners: Int32Array;
  /** For each end, the chore whose holding rules it out, or -1. */
  readonly ruledOutBy: Int32Array;
  /** The chores that were forced, in order. */
  readonly trail: Int32Array;
  /** A chore that has no end left, or -1. */
  readonly clash: number;

  constructor(readonly graph: Hypergraph) {
    const { choreCount, agentAt, costlyAt } = graph;
    const { starts, members } = graph.endsByAgent();
    const owners = new Int32Array(choreCount).fill(-1);
    const ruledOutBy = new Int32Array(agentAt.length).fill(-1);
    const isCommitted = new Uint8Array(graph.agentCount);
    const endsLeft = owners.map((_, chore) => graph.stop(chore) - graph.start(chore));
    const queue = new Int32Array(choreCount);
    let [head, length, clash] = [0, 0, -1];
    for (let chore = 0; chore < choreCount; chore++) if (endsLeft[chore] === 1) queue[length++] = chore;

    for (; head < length && clash < 0; head++) {
      const chore = queue[head];
      const held = ruledOutBy.indexOf(-1, graph.start(chore));
      const agent = agentAt[held];
      owners[chore] = agent;
      if (isCommitted[agent]) continue;
      isCommitted[agent] = 1;
      for (let at = starts[agent]; at < starts[agent + 1] && clash < 0; at++) {
        const end = members[at];
        const other = graph.choreOf(end);
        if (owners[other] >= 0 || !(costlyAt[end] || costlyAt[held])) continue;
        ruledOutBy[end] = chore;
        if (--endsLeft[other] === 1) queue[length++] = other;
        if (endsLeft[other] === 0) clash = other;
      }
    }
    [this.owners, this.ruledOutBy, this.trail, this.clash] = [owners, ruledOutBy, queue.subarray(0, head), clash];
  }

  /** These chores with all the forced ones that ruled out their ends, ascending. */
  withCauses(chores: Iterable<number>): Int32Array {
    const { graph, ruledOutBy } = this;
    const found = Array.from(chores);
    const isFound = new Uint8Array(graph.choreCount);
    for (const chore of found) isFound[chore] = 1;
    for (const chore of found) {
      for (let end = graph.start(chore); end < graph.stop(chore); end++) {
        const cause = ruledOutBy[end];
        if (cause < 0 || isFound[cause]) continue;
        isFound[cause] = 1;
        found.push(cause);
      }
    }
    return Int32Array.from(found).sort();
  }
}
