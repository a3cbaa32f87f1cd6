import type { Options } from "@efx-orient/exact";
import {
  forOptimising,
  found,
  notFound,
  optimality,
  provenanceOf,
  Question,
  wantsImproving,
  withProvenance,
  withSomeTime,
} from "@efx-orient/exact/internal";
import type { Instance, Repaired, Result } from "@efx-orient/model";
import { contextFor } from "./context.js";
import { improve } from "./questions/improve.js";
import { choresSetAside, smallestRepair } from "./questions/repair.js";

/** Of a time limit, the rest is for improving the orientation of the chores that are kept. */
const SEARCH_SHARE = 0.9;

/**
 * Sets aside the fewest chores so that the rest has a fair orientation. When more work no longer pays, or time runs out
 * (30 seconds by default), it returns the best repair so far, with `optimal: false` and a `lowerBound`. Fixed chores are
 * never set aside, so only they can cause "none".
 */
export async function repair(instance: Instance, options: Options = {}): Promise<Result<Repaired>> {
  const question = Question.from(instance, options);
  const context = await contextFor(options);
  const improves = wantsImproving(options);
  const answer = await smallestRepair(
    question,
    forOptimising(withSomeTime(context, improves ? SEARCH_SHARE : 1), options),
  );
  if (answer.status !== "found")
    return withProvenance(await notFound(question, answer, context, options), question, context);
  const setAside = Array.from(choresSetAside(answer), (chore) => instance.chores.at(chore));
  const lowerBound = Number(answer.lowerBound);
  return {
    ...found(question, improves ? await improve(question, context, answer) : answer, true),
    setAside,
    lowerBound,
    ...optimality(answer, lowerBound === setAside.length),
    ...provenanceOf(question, context, answer.method),
  };
}
