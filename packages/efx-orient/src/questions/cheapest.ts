import { type Context, methods, type Question } from "@efx-orient/exact/internal";
import { hasHubs, isLoneAgent, not, refine, type Solution, type Step } from "./steps.js";

const CHEAPEST: readonly Step<Solution>[] = [
  [(question, _, best) => ({ ...best, lowerBound: question.totalCost(best.owners) }), isLoneAgent],
  [methods.cheapestInParts, not(hasHubs)],
  [methods.cheapestByProgram, hasHubs],
];

/** The fair orientation of least total cost, starting from any fair one. */
export function cheapest(question: Question, context: Context, start: Solution): Promise<Solution> {
  return refine(
    CHEAPEST,
    question,
    context,
    start,
    ({ owners, lowerBound }) => lowerBound === question.totalCost(owners),
  );
}
