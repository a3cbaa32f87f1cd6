import type { Answer, Context, Method, Question } from "@efx-orient/exact/internal";

export type Solution = Answer & { readonly status: "found" };

type Condition = (question: Question, context: Context) => boolean;

/** A row of a question's table: the method, and all the conditions under which it applies. */
export type Step<Best extends Solution | undefined = undefined> = readonly [Method<Best>, ...Condition[]];

export const not =
  (condition: Condition): Condition =>
  (question, context) =>
    !condition(question, context);

export const isLoneAgent: Condition = ({ instance }) => instance.agentCount < 2;
export const isTwoAgents: Condition = ({ instance }) => instance.agentCount === 2;
/** No chore has more than two ends. */
export const isGraph: Condition = ({ graph }) => graph.pairs !== undefined;
export const hasHubs: Condition = ({ hubs }) => hubs.length > 0;
/** The local rule is an at-most-one constraint, as the reductions need: EFX0, EFX− and EF1. */
export const holdsOne: Condition = ({ notion }) => notion.rule.capacity === 1;
/** The local rule limits only the number of costly chores, as a flow does: every notion but EFX0. */
export const isFlow: Condition = ({ notion }) => !notion.rule.excludesFree;
/** A solver or reduction that the user named is meant to do the work. */
export const simplifies: Condition = (_, { simplify, solver, reduction }) => simplify ?? (!solver && !reduction);
/** Our own searches go before the integer program, unless the user named a solver for it. */
export const searches: Condition = (_, { simplify, solver }) => simplify ?? !solver;
/** Past this size, the state of a local search would take gigabytes. */
export const fitsSearch: Condition = ({ graph }) => graph.agentCount <= 2_000_000 && graph.agentAt.length <= 10_000_000;
export const isSmall: Condition = ({ graph }) => graph.choreCount <= 64;
export const lacksReduction: Condition = (question, context) =>
  !isGraph(question, context) && context.reduction !== undefined && !context.reduction.reduceHypergraph;

/** The answer of the first method that applies and gives one. Work that is too large to hold is "unknown". */
export async function firstAnswer(steps: readonly Step[], question: Question, context: Context): Promise<Answer> {
  for (const step of steps) {
    const answer = await attempt(step, question, context, undefined);
    if (answer) return answer;
  }
  throw new Error("No method answered the question.");
}

/** Hands the best solution from method to method, until `isFinal` says that nothing can beat it. */
export async function refine(
  steps: readonly Step<Solution>[],
  question: Question,
  context: Context,
  start: Solution,
  isFinal: (best: Solution) => boolean,
): Promise<Solution> {
  let best = start;
  for (const step of steps) {
    if (isFinal(best)) break;
    const answer = await attempt(step, question, context, best);
    if (answer?.status === "found") best = answer;
    if (answer?.status === "unknown") best = { ...best, reason: answer.reason };
  }
  return best;
}

async function attempt<Best extends Solution | undefined>(
  [method, ...conditions]: Step<Best>,
  question: Question,
  context: Context,
  best: Best,
): Promise<Answer | undefined> {
  if (!conditions.every((applies) => applies(question, context))) return undefined;
  try {
    return await method(question, context, best);
  } catch (error) {
    // By name, which holds across copies of a package, as a plug-in may bring its own.
    if (error instanceof Error && error.name === "TooLargeError") return { status: "unknown", reason: error.message };
    throw error;
  }
}
