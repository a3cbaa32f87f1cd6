import { type Context, methods, type Question } from "@efx-orient/exact/internal";
import { improve } from "./improve.js";
import { fitsSearch, hasHubs, isFlow, isLoneAgent, not, refine, type Solution, type Step } from "./steps.js";

const CHEAPEST: readonly Step<Solution>[] = [
  [(question, _, best) => ({ ...best, lowerBound: question.totalCost(best.owners) }), isLoneAgent],
  [methods.cheapestByFlow, not(hasHubs), isFlow],
  // From here on there may be no proof, so the answer is first made as good as the default one.
  [improvedIfCheaper],
  [methods.descendCosts, hasHubs, fitsSearch],
  [methods.cheapestInParts, not(hasHubs)],
  [methods.cheapestByProgram, hasHubs],
];

/** The fair orientation of least total cost, starting from any fair one. It always comes with a lower bound. */
export function cheapest(question: Question, context: Context, start: Solution): Promise<Solution> {
  return refine(
    CHEAPEST,
    question,
    context,
    start,
    ({ owners, lowerBound }) => lowerBound === question.totalCost(owners),
  );
}

async function improvedIfCheaper(question: Question, context: Context, best: Solution): Promise<Solution> {
  const { owners } = await improve(question, context, best);
  return question.totalCost(owners) < question.totalCost(best.owners) ? { ...best, owners } : best;
}
