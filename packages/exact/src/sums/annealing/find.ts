import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { dealGreedily } from "../bundles/deal.js";
import { Annealer } from "./annealer.js";

/** Steps for each chore, and work in all. The latter is about a second at 200,000,000. */
const BRIEF = { steps: 150, work: 20_000_000 };
const LONG = { steps: 3000, work: 600_000_000 };

/** A short try, before the exact methods that are quick on small instances. */
export function searchBriefly(question: Question, context: Context): Promise<Solution | undefined> {
  return search(question, context, BRIEF);
}

/** A long try, before the integer program. */
export function searchAtLength(question: Question, context: Context): Promise<Solution | undefined> {
  context.onProgress?.("searching by moves and swaps");
  return search(question, context, LONG);
}

/** Anneals the envy away, in runs of doubling length. */
async function search(
  question: Question,
  { budget, start }: Context,
  effort: typeof BRIEF,
): Promise<Solution | undefined> {
  const bundles = bundlesOf(question, start ?? dealGreedily(question));
  const isFair = () => bundles.isFair();
  const annealer = new Annealer(question, bundles, budget, bundles.work + effort.work);
  const objective = { envyWeight: 1, visit: isFair };
  const choices = annealer.movable.length;
  for (let steps = 10; !isFair() && steps <= effort.steps; steps *= 2) {
    if (!(await annealer.run(objective, { steps: steps * choices + 1, hottest: 0.15, coldest: 0.01 }))) break;
  }
  return isFair() ? { status: "found", method: "local-search", owners: bundles.owners() } : undefined;
}
