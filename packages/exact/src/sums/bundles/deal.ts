import type { Question } from "../../question/question.js";
import { weightsOf } from "./weights.js";

/** In a greedy deal, how much more a chore's own part counts than what the agent has already. */
const OWN_WEIGHT = 4;

/** Heaviest chore first, each to the agent to whom it matters least, counting what that agent has already. */
export function dealGreedily(question: Question): Int32Array {
  const { graph } = question;
  const { partAt } = weightsOf(question);
  const owners = question.given?.slice() ?? new Int32Array(graph.choreCount).fill(-1);
  const parts = new Float64Array(graph.agentCount);
  owners.forEach((owner, chore) => {
    if (owner >= 0) parts[owner] += partAt[graph.endAt(chore, owner)];
  });
  for (const chore of heaviestFirst(question)) {
    let best = graph.start(chore);
    const score = (end: number) => parts[graph.agentAt[end]] + OWN_WEIGHT * partAt[end];
    for (let end = best + 1; end < graph.stop(chore); end++) if (score(end) < score(best)) best = end;
    owners[chore] = graph.agentAt[best];
    parts[owners[chore]] += partAt[best];
  }
  return owners;
}

/** The chores that are not fixed: those with one end, and then by the least part that they are to anyone. */
export function heaviestFirst(question: Question): number[] {
  const { graph } = question;
  const { partAt } = weightsOf(question);
  const heaviness = new Float64Array(graph.choreCount).map((_, chore) => {
    let least = Number.POSITIVE_INFINITY;
    for (let end = graph.start(chore); end < graph.stop(chore); end++) least = Math.min(least, partAt[end]);
    return graph.stop(chore) - graph.start(chore) === 1 ? 2 : least;
  });
  return Array.from(heaviness.keys())
    .filter((chore) => !question.isGiven(chore))
    .sort((x, y) => heaviness[y] - heaviness[x]);
}
