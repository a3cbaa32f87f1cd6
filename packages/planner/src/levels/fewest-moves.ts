import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { TreeSearch, Usage } from "@efx-orient/exact/internal/search";

const WORK = 40_000_000;

/** The fair plan with the fewest moves, as far as the work reaches, with a lower bound on their number. */
export async function fewestMoves(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const least = forcedMoves(question);
  let best = { owners: first.owners, moves: question.movesIn(first.owners) };
  if (best.moves === least || !TreeSearch.fits(question)) return { ...first, lowerBound: BigInt(least) };
  const search = new TreeSearch(question);
  const { bundles } = search;
  const visit = () => {
    const owners = bundles.owners();
    bundles.work += 100 * owners.length;
    if (question.accepts(owners)) best = { owners, moves: bundles.moveCount };
    return best.moves === least;
  };
  const isComplete = await search.explore({ isHopeless: () => bundles.moveCount >= best.moves, visit }, WORK, budget);
  return { ...first, owners: best.owners, lowerBound: BigInt(isComplete ? best.moves : least) };
}

/** Each agent must give up as many chores as it has too many under its most broken limit. */
function forcedMoves(question: Question): number {
  const { graph, present = [] } = question;
  const usage = new Usage(question);
  for (const [chore, owner] of present.entries()) if (owner >= 0) usage.add(graph.endAt(chore, owner), 1);
  const excess = new Int32Array(graph.agentCount);
  usage.limits.agents.forEach((agent, limit) => {
    excess[agent] = Math.max(excess[agent], -usage.room[limit]);
  });
  return excess.reduce((sum, each) => sum + each, 0);
}
