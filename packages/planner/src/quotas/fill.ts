import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { constraintsOf, FEWEST_ASIDE, type Goal } from "@efx-orient/exact/internal/search";

// Integer programs in which chores may stay open.

/** Past this many ends, writing the program down would by itself use up a time limit. */
const MOST_ENDS_TO_MINIMISE = 200_000;

/** Leaves the fewest chores open, for quotas whose sets cross. */
export function fillByProgram(question: Question, context: Context, best: Solution): Promise<Solution> {
  return minimise(question, context, best, FEWEST_ASIDE);
}

/**
 * Of the plans that meet the question and leave no more open than `best`, one that moves the fewest chores.
 * Leaving a chore open is no move, and nor is giving out one that `isNew`. It keeps the bound of `best`, and proves nothing.
 */
export async function fillMovingLittle(
  question: Question,
  context: Context,
  best: Solution,
  isNew: (chore: number) => boolean,
): Promise<Solution> {
  const { graph, present = [] } = question;
  const priceOfAside = BigInt(graph.choreCount + 1);
  const priceOf = (chore: number, owner: number) =>
    owner < 0 ? priceOfAside : BigInt(!isNew(chore) && owner !== present[chore]);
  const goal: Goal = {
    priceOfAside,
    priceAt: (_, end) => priceOf(graph.choreOf(end), graph.agentAt[end]),
    floor: () => 0n,
    valueOf: (_, owners) => owners.reduce((sum, owner, chore) => sum + priceOf(chore, owner), 0n),
  };
  const lowerBound = priceOfAside * (best.lowerBound ?? 0n);
  const { owners } = await minimise(question, context, { ...best, lowerBound }, goal);
  return { ...best, owners };
}

async function minimise(question: Question, context: Context, best: Solution, goal: Goal): Promise<Solution> {
  const start = { value: goal.valueOf(question, best.owners), lowerBound: best.lowerBound ?? 0n };
  if (question.graph.agentAt.length > MOST_ENDS_TO_MINIMISE || start.value === start.lowerBound) return best;
  const { program, decode } = constraintsOf(question, goal);
  const { values, lowerBound, reason } = await (await import("@efx-orient/linear/internal/search")).minimize(
    program,
    start,
    (some) => (question.accepts(decode(some)) ? goal.valueOf(question, decode(some)) : undefined),
    { budget: context.budget, defaults: context.defaults },
  );
  return { status: "found", method: "milp", owners: values ? decode(values) : best.owners, lowerBound, reason };
}
