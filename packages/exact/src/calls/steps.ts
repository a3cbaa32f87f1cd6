import type { Answer, Context, Solution } from "../question/answer.js";
import type { Awaitable } from "../question/awaitable.js";
import type { Method } from "../question/claims.js";
import type { Question } from "../question/question.js";

/** Whether a method is worth trying. Whether it is sound is for its claims to say. */
type Condition = (question: Question, context: Context) => boolean;

/** Refuses a question, or gives up on it. Having declared no claims, it can make none. */
type Guard = (question: Question, context: Context) => (Answer & { status: "unknown" }) | undefined;

/** A row of a question's table. */
export type Step<Best extends Solution | undefined = undefined> = readonly [Method<Best> | Guard, ...Condition[]];

export const isLoneAgent: Condition = ({ graph }) => graph.agentCount < 2;
export const hasHubs: Condition = ({ hubs }) => hubs.length > 0;
export const hasNoHubs: Condition = ({ hubs }) => hubs.length === 0;
/** Our own searches go before the integer program, unless the user named a solver or an encoding for it. */
export const searches: Condition = (_, { simplify, solver, sums }) => simplify ?? !(solver || sums);
/** Past this size, the state of a local search would take gigabytes. */
export const fitsSearch: Condition = ({ graph }) => graph.agentCount <= 2_000_000 && graph.agentAt.length <= 10_000_000;

/** The answer of the first method that gives one. Work that is too large to hold is "unknown". */
export async function firstAnswer(steps: readonly Step[], question: Question, context: Context): Promise<Answer> {
  for (const step of steps) {
    const pending = attempt(step, question, context, undefined);
    const answer = pending instanceof Promise ? await pending : pending;
    if (answer) return answer;
  }
  return { status: "unknown", reason: "No method could settle the question." };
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

function attempt<Best extends Solution | undefined>(
  step: Step<Best>,
  question: Question,
  context: Context,
  best: Best,
): Awaitable<Answer | undefined> {
  for (let at = 1; at < step.length; at++) if (!(step[at] as Condition)(question, context)) return undefined;
  try {
    const answer = step[0](question, context, best);
    return answer instanceof Promise ? answer.catch(unknownIfTooLarge) : answer;
  } catch (error) {
    return unknownIfTooLarge(error);
  }
}

/** By name, which holds across copies of a package, as a plug-in may bring its own. */
function unknownIfTooLarge(error: unknown): Answer {
  if (error instanceof Error && error.name === "TooLargeError") return { status: "unknown", reason: error.message };
  throw error;
}
