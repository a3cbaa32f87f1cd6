import {
  type Context,
  fitsSearch,
  hasHubs,
  isLoneAgent,
  methods,
  type Question,
  refine,
  type Solution,
  type Step,
} from "@efx-orient/exact/internal";
import { improve } from "./improve.js";

const QUICK: readonly Step<Solution>[] = [[methods.nothingToGain, isLoneAgent], [methods.cheapestByFlow]];

const THOROUGH: readonly Step<Solution>[] = [
  [methods.descendCosts, hasHubs, fitsSearch],
  [methods.cheapestByComponent],
  [methods.cheapestByProgram, hasHubs],
];

/** The fair orientation of least total cost, starting from any fair one. It always comes with a lower bound. */
export async function cheapest(question: Question, context: Context, start: Solution): Promise<Solution> {
  const isProven = ({ owners, lowerBound }: Solution) => lowerBound === question.totalCost(owners);
  const best = await refine(QUICK, question, context, start, isProven);
  if (isProven(best)) return best;
  // From here on there may be no proof, so the answer is first made as good as the default one.
  const { owners } = await improve(question, context, best);
  const cheaper = question.totalCost(owners) < question.totalCost(best.owners) ? { ...best, owners } : best;
  return refine(THOROUGH, question, context, cheaper, isProven);
}
