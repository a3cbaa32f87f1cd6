import { type Found, type None, type Orientation, orientationFromOwners, type Unknown } from "@efx-orient/model";
import { createConflict, invalid, isWithoutEnvy, quote } from "@efx-orient/model/internal";
import { methods } from "../methods.js";
import type { Answer, Context, Solution } from "../question/answer.js";
import type { Question } from "../question/question.js";
import type { Options } from "./options.js";

/** The one gate through which owners become an orientation. It throws unless they answer the question. */
export function checked(question: Question, owners: Int32Array, method: string, mayOmit = false): Orientation {
  const { instance, notion, given } = question;
  const orientation = orientationFromOwners(instance, owners);
  if ((!mayOmit && owners.includes(-1)) || given?.some((owner, chore) => owner >= 0 && owner !== owners[chore])) {
    throw new Error(`The method "${method}" left out a chore or moved a fixed one.`);
  }
  const envy = question.faultIn(orientation);
  if (!envy) return orientation;
  if (typeof envy === "string") throw new Error(`The method "${method}" broke a rule: ${envy}`);
  if (instance.valuation) {
    throw invalid.value(
      `the valuation charges ${quote(envy.agent)} ${envy.remaining} for chores that each cost nothing. Chores that are free alone must be free together.`,
    );
  }
  throw new Error(
    `The method "${method}" gave an orientation that is not ${notion.label}: ${quote(envy.agent)} envies ${quote(envy.other)}.`,
  );
}

export function found(question: Question, { owners, method, efficient = false }: Solution, mayOmit = false): Found {
  const orientation = checked(question, owners, method, mayOmit);
  return {
    status: "found",
    fairness: question.notion.name,
    method,
    orientation,
    envyFree: isWithoutEnvy(orientation, question.comparison),
    efficient,
  };
}

/** Whether a search for the best reached its bound, and if not, why it stopped. */
export function optimality({ reason }: Solution, isProven: boolean): Pick<Found, "reason"> & { optimal: boolean } {
  return { optimal: isProven, ...(!isProven && reason && { reason }) };
}

export async function notFound(
  question: Question,
  answer: Exclude<Answer, Solution>,
  context: Context,
  { explain }: Pick<Options, "explain">,
): Promise<None | Unknown> {
  const { instance, notion } = question;
  if (answer.status === "unknown") return { status: "unknown", fairness: notion.name, reason: answer.reason };
  const none = { status: "none", fairness: notion.name, method: answer.method } as const;
  const cause = explain === false ? undefined : await methods.blameOutsiders(question, context);
  const withCause = (text: string) => (cause ? `${text}\n${cause}` : text);
  if (answer.reason !== undefined) return { ...none, reason: withCause(answer.reason) };
  if (explain === false) return none;
  const { chores, given, minimal, explanation } = await answer.conflict();
  const needed = given && { given: Array.from(given, (chore) => instance.chores.at(chore)) };
  const conflict = createConflict(instance, chores, { ...needed, minimal, explanation: withCause(explanation) });
  return Object.assign(none, { conflict });
}
