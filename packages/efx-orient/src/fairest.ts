import { type Fairness, type Found, findHubs, type None, type Unknown } from "@efx-orient/model";
import { found, type Problem } from "@efx-orient/model/internal";
import { decide, loadExact, noneFrom } from "./decide.js";
import type { Settings } from "./options.js";

/** Notions by rank, strongest first: EFX0, EFX−, EF1, EF2, … */
function notionAt(rank: number): Fairness {
  return rank === 0 ? "efx0" : rank === 1 ? "efx-" : `ef${rank - 1}`;
}

const RANK_OF_EF2 = 3;

/** An orientation under the strongest notion that has one. It always finds one, whatever the time limit. */
export async function fairest(problem: Problem, settings: Settings): Promise<Found> {
  const at = (rank: number): Problem => ({ ...problem, fairness: notionAt(rank) });
  /** What was learnt of the weakest notion that has not been reached. */
  let stronger: None | Unknown | undefined;
  const attempt = async (rank: number) => {
    // A hard notion must leave time for the weaker ones.
    const result = await decide(at(rank), { ...settings, budget: settings.budget.part(settings.budget.remaining / 2) });
    if (result.status === "found") return result;
    stronger = result;
    return undefined;
  };
  const conclude = (best: Found, next = stronger): Found => ({
    ...best,
    optimal: next?.status !== "unknown",
    ...(next && { stronger: next }),
  });

  for (let rank = 0; rank < RANK_OF_EF2; rank++) {
    const best = await attempt(rank);
    if (best) return conclude(best);
  }

  const flow = new (await loadExact()).LocalEfk(problem.graph);
  let high = flow.leastAllowance(1) + 1;
  const local = flow.decide(at(high));
  if (local.status !== "found") throw new Error("The least k of the flow has no orientation.");
  let best = found(at(high), local.owners, local.method);
  // The flow needs no time limit, so it can reach EF1 where the attempts above were stopped.
  if (high < RANK_OF_EF2) return conclude(best, stronger && { ...stronger, fairness: "efx-" });
  if (findHubs(problem.instance).length === 0) {
    const answer = high > RANK_OF_EF2 || stronger?.status === "unknown" ? flow.decide(at(high - 1)) : undefined;
    if (answer?.status === "none") stronger = noneFrom(at(high - 1), answer, settings);
    return conclude(best);
  }

  // Hubs may be content with a smaller k than the local rule asks for.
  for (let low = RANK_OF_EF2 - 1; low + 1 < high; ) {
    const middle = (low + high) >> 1;
    const better = await attempt(middle);
    if (better) [best, high] = [better, middle];
    else low = middle;
  }
  return conclude(best);
}
