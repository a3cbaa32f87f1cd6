import { Usage } from "../../question/limits.js";
import type { Question } from "../../question/question.js";
import { leastAt, weightsOf } from "./weights.js";

/** In a greedy deal, how much more a chore's own part counts than what the agent has already. */
const OWN_WEIGHT = 4;

/**
 * Heaviest chore first, each to the agent to whom it matters least, counting what that agent has already. It breaks a
 * quota only for a chore that finds no room. Chores stay with their present owners as far as there is room.
 */
export function dealGreedily(question: Question): Int32Array {
  const { graph } = question;
  const { partAt, pastLoads, totals, shares } = weightsOf(question);
  const usage = question.comparison.quotas.length > 0 ? new Usage(question) : undefined;
  const owners = new Int32Array(graph.choreCount);
  const parts = pastLoads.map((load, agent) => load / totals[agent]);
  const give = (chore: number, end: number) => {
    owners[chore] = graph.agentAt[end];
    parts[owners[chore]] += partAt[end];
    usage?.add(end, 1);
  };
  question.given?.forEach((owner, chore) => {
    if (owner >= 0) give(chore, graph.endAt(chore, owner));
  });
  const isFull = (end: number) => (usage && usage.fullLimit(end) >= 0 ? 1 : 0);
  const score = (end: number) => parts[graph.agentAt[end]] / shares[graph.agentAt[end]] + OWN_WEIGHT * partAt[end];
  const staysHome = (chore: number) => {
    const end = question.present ? graph.endAt(chore, question.present[chore]) : -1;
    if (end < 0 || isFull(end)) return false;
    give(chore, end);
    return true;
  };
  for (const chore of heaviestFirst(question).filter((each) => !staysHome(each))) {
    let best = graph.start(chore);
    for (let end = best + 1; end < graph.stop(chore); end++) {
      if ((isFull(end) - isFull(best) || score(end) - score(best)) < 0) best = end;
    }
    give(chore, best);
  }
  return owners;
}

/** The chores that are not fixed: those with one end, and then by the least part that they are to anyone. */
export function heaviestFirst(question: Question): number[] {
  const { graph } = question;
  const { partAt } = weightsOf(question);
  const heaviness = new Float64Array(graph.choreCount).map((_, chore) =>
    graph.stop(chore) - graph.start(chore) === 1 ? 2 : leastAt(graph, partAt, chore),
  );
  return Array.from(heaviness.keys())
    .filter((chore) => !question.isGiven(chore))
    .sort((x, y) => heaviness[y] - heaviness[x]);
}
