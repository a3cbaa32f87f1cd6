import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";
import { Annealer } from "./anneal.js";
import { Bundles } from "./bundles.js";
import { weightsOf } from "./weights.js";

/** Steps for each chore, and work in all. The latter is about a second at 200,000,000. */
const BRIEF = { steps: 150, work: 20_000_000 };
const LONG = { steps: 3000, work: 600_000_000 };
/** In a greedy deal, how much more a chore's own share counts than what the agent has already. */
const OWN_WEIGHT = 4;

/** A short try, before the exact methods that are quick on small instances. */
export function searchBriefly(question: Question, context: Context): Promise<Answer | undefined> {
  return search(question, context, BRIEF);
}

/** A long try, before the integer program. */
export function searchAtLength(question: Question, context: Context): Promise<Answer | undefined> {
  context.onProgress?.("searching by moves and swaps");
  return search(question, context, LONG);
}

/** Anneals the envy away, in runs of doubling length. It only proposes: the checker accepts. */
async function search(question: Question, { budget }: Context, effort: typeof BRIEF): Promise<Answer | undefined> {
  const bundles = new Bundles(question);
  bundles.moveAll(dealGreedily(question));
  const isFair = () => bundles.enviousCount === 0;
  const annealer = new Annealer(question, bundles, budget, bundles.work + effort.work);
  const objective = { energy: () => bundles.violation, visit: isFair };
  const choices = annealer.movable.length;
  for (let steps = 10; !isFair() && steps <= effort.steps; steps *= 2) {
    if (!(await annealer.run(objective, { steps: steps * choices + 1, hottest: 0.15, coldest: 0.01 }))) break;
  }
  const owners = bundles.owners();
  return isFair() && question.isFair(owners) ? { status: "found", method: "local-search", owners } : undefined;
}

/** Heaviest chore first, each to the agent to whom it matters least, counting what that agent has already. */
export function dealGreedily(question: Question): Int32Array {
  const { graph } = question;
  const { shareAt } = weightsOf(question);
  const owners = question.given?.slice() ?? new Int32Array(graph.choreCount).fill(-1);
  const shares = new Float64Array(graph.agentCount);
  owners.forEach((owner, chore) => {
    if (owner >= 0) shares[owner] += shareAt[graph.endAt(chore, owner)];
  });
  for (const chore of heaviestFirst(question)) {
    let best = graph.start(chore);
    const score = (end: number) => shares[graph.agentAt[end]] + OWN_WEIGHT * shareAt[end];
    for (let end = best + 1; end < graph.stop(chore); end++) if (score(end) < score(best)) best = end;
    owners[chore] = graph.agentAt[best];
    shares[owners[chore]] += shareAt[best];
  }
  return owners;
}

/** The chores that are not fixed: those with one end, and then by the least share that they are to anyone. */
export function heaviestFirst(question: Question): number[] {
  const { graph } = question;
  const { shareAt } = weightsOf(question);
  const heaviness = new Float64Array(graph.choreCount).map((_, chore) => {
    let least = Number.POSITIVE_INFINITY;
    for (let end = graph.start(chore); end < graph.stop(chore); end++) least = Math.min(least, shareAt[end]);
    return graph.stop(chore) - graph.start(chore) === 1 ? 2 : least;
  });
  return Array.from(heaviness.keys())
    .filter((chore) => !question.isGiven(chore))
    .sort((x, y) => heaviness[y] - heaviness[x]);
}
