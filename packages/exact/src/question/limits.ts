import type { Groups } from "@efx-orient/model";
import { groupBy } from "@efx-orient/model/internal";
import type { Quota } from "@efx-orient/model/internal/team";
import type { Question } from "./question.js";

/** A **limit** is one quota for one agent. Only those are listed that the agent has enough chores to break. */
export interface Limits {
  /** For each limit: its quota, its agent, how many chores it allows, and the ends that count towards it. */
  readonly quotas: readonly Quota[];
  readonly agents: readonly number[];
  readonly most: Int32Array;
  readonly ends: Groups;
  /** The limits of each end, those over the fewest chores first. */
  readonly at: Groups;
}

export const limitsOf = (question: Question): Limits => question.derived(findLimits);

/** O(the ends of all the quotas' chores). */
function findLimits({ graph, comparison }: Question): Limits {
  const { agentAt } = graph;
  const quotas: Quota[] = [];
  const agents: number[] = [];
  const most: number[] = [];
  const sizeOf = ({ chores }: Quota) =>
    Array.from(chores).reduce((sum, chore) => sum + graph.stop(chore) - graph.start(chore), 0);
  const endOfEntry = new Int32Array(comparison.quotas.reduce((sum, quota) => sum + sizeOf(quota), 0));
  const limitOfEntry = new Int32Array(endOfEntry.length);
  const counts = new Int32Array(graph.agentCount);
  const limitOf = new Int32Array(graph.agentCount);
  let entries = 0;
  for (const quota of comparison.quotas.toSorted((x, y) => x.chores.length - y.chores.length)) {
    for (const chore of quota.chores)
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) counts[agentAt[end]]++;
    for (const chore of quota.chores) {
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        const agent = agentAt[end];
        if (counts[agent] > 0) {
          limitOf[agent] = counts[agent] > quota.limitOf(agent) ? quotas.push(quota) - 1 : -1;
          if (limitOf[agent] >= 0) agents.push(agent);
          if (limitOf[agent] >= 0) most.push(quota.limitOf(agent));
          counts[agent] = 0;
        }
        if (limitOf[agent] < 0) continue;
        endOfEntry[entries] = end;
        limitOfEntry[entries++] = limitOf[agent];
      }
    }
  }
  const grouping = (keys: Int32Array, count: number, values: Int32Array) => {
    const groups = groupBy(keys.subarray(0, entries), count);
    for (let at = 0; at < entries; at++) groups.members[at] = values[groups.members[at]];
    return groups;
  };
  let ends: Groups | undefined;
  return {
    quotas,
    agents,
    most: Int32Array.from(most),
    at: grouping(endOfEntry, agentAt.length, limitOfEntry),
    // Only a shortage or a formula needs these.
    get ends() {
      ends ??= grouping(limitOfEntry, quotas.length, endOfEntry);
      return ends;
    },
  };
}

/** How much of each limit is used, as chores come and go. */
export class Usage {
  readonly limits: Limits;
  /** For each limit, how many more chores it allows. Below 0 when it is broken. */
  readonly room: Int32Array;
  /** By how much the limits are broken: in all, and by each agent. */
  excess = 0;
  readonly excessOf: Int32Array;
  private readonly isAim: Uint8Array;
  /** For each agent, a limit over all the chores, or -1. */
  private readonly overall: Int32Array;

  constructor(question: Question) {
    this.limits = limitsOf(question);
    this.room = this.limits.most.slice();
    this.excessOf = new Int32Array(question.graph.agentCount);
    this.isAim = new Uint8Array(this.room.length).map((_, limit) => +(this.limits.quotas[limit].rule === "aim"));
    this.overall = new Int32Array(question.graph.agentCount).fill(-1);
    this.limits.quotas.forEach(({ chores }, limit) => {
      if (chores.length === question.graph.choreCount && !this.isAim[limit])
        this.overall[this.limits.agents[limit]] = limit;
    });
  }

  /** The agent at this end takes its chore (1) or drops it (-1). */
  add(end: number, change: 1 | -1): void {
    const { room } = this;
    const { starts, members } = this.limits.at;
    for (let at = starts[end]; at < starts[end + 1]; at++) {
      const limit = members[at];
      const before = room[limit];
      room[limit] -= change;
      if (before >= 0 && room[limit] >= 0) continue;
      this.excess += change;
      this.excessOf[this.limits.agents[limit]] += change;
    }
  }

  /** The first limit that leaves the agent at this end no room for its chore, or -1. */
  fullLimit(end: number): number {
    const { starts, members } = this.limits.at;
    for (let at = starts[end]; at < starts[end + 1]; at++) if (this.room[members[at]] <= 0) return members[at];
    return -1;
  }

  /** Whether the agent could take the chore, as the definition of fairness means it. */
  couldTake(end: number): boolean {
    const { starts, members } = this.limits.at;
    for (let at = starts[end]; at < starts[end + 1]; at++) {
      if (this.room[members[at]] <= 0 && !this.isAim[members[at]]) return false;
    }
    return true;
  }

  /** Whether the agent at these two ends has room for the chore at the first once it has dropped that at the second. */
  couldSwap(come: number, gone: number): boolean {
    const { starts, members } = this.limits.at;
    for (let at = starts[come]; at < starts[come + 1]; at++) {
      if (this.room[members[at]] <= 0 && !this.countsTowards(gone, members[at])) return false;
    }
    return true;
  }

  /** If so, `couldTake` is false at all the agent's ends. */
  isFull(agent: number): boolean {
    return this.overall[agent] >= 0 && this.room[this.overall[agent]] <= 0;
  }

  countsTowards(end: number, limit: number): boolean {
    const { starts, members } = this.limits.at;
    for (let at = starts[end]; at < starts[end + 1]; at++) if (members[at] === limit) return true;
    return false;
  }
}
