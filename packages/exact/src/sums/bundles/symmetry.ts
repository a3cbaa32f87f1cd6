import { limitsOf } from "../../question/limits.js";
import type { Question } from "../../question/question.js";
import { weightsOf } from "./weights.js";

/**
 * Swapping the owners of equal chores, or the bundles of equal agents, keeps an orientation fair. So a search may
 * demand the one that comes first when owners are read in its order of chores: along equal chores the owners never
 * fall, and of equal agents the earlier gets a chore first.
 */
export interface Symmetry {
  /** For each chore, the last equal one before it in that order, or -1. */
  readonly equalChore: Int32Array;
  /** For each agent, the last equal one with a lower number, or -1. */
  readonly equalAgent: Int32Array;
}

/**
 * Equal chores have the same weights and present owner, and count towards the same limits. Equal agents have the same share too. Fixed
 * chores and their owners equal nothing, and nor does an agent with a past.
 */
export function symmetryOf(question: Question, order: Iterable<number>): Symmetry {
  const { graph, given, present, comparison } = question;
  const limits = limitsOf(question);
  const quotaNumbers = new Map(comparison.quotas.map((quota, number) => [quota, number]));
  const limitKey = (limit: number) => `${quotaNumbers.get(limits.quotas[limit])}/${limits.most[limit]}`;
  const isHome = (end: number) => present?.[graph.choreOf(end)] === graph.agentAt[end];
  const keyAt = (end: number) => `${exactAt(end)} ${isHome(end)} ${Array.from(limits.at.of(end), limitKey).join(" ")}`;
  const { exactAt } = weightsOf(question);
  const equalChore = new Int32Array(graph.choreCount).fill(-1);
  const lastChore = new Map<string, number>();
  for (const chore of order) {
    if (question.isGiven(chore)) continue;
    const ends = Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore)));
    const key = ends
      .map((agent, at) => `${agent}:${keyAt(graph.start(chore) + at)}`)
      .sort()
      .join();
    equalChore[chore] = lastChore.get(key) ?? -1;
    lastChore.set(key, chore);
  }

  const equalAgent = new Int32Array(graph.agentCount).fill(-1);
  const lastAgent = new Map<string, number>();
  const hasFixed = new Set(given);
  for (let agent = 0; agent < graph.agentCount; agent++) {
    if (hasFixed.has(agent) || comparison.past) continue;
    const ends = Array.from(graph.endsByAgent().of(agent), (end) => `${graph.choreOf(end)}:${keyAt(end)}`);
    const key = `${comparison.shareOf(agent)} ${ends.join()}`;
    equalAgent[agent] = lastAgent.get(key) ?? -1;
    lastAgent.set(key, agent);
  }
  return { equalChore, equalAgent };
}
