import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { ANY_K, efk, isBelowEf1, notionOf } from "@efx-orient/model/internal";
import type { Outcome, Wishes } from "./outcome.js";
import { evenedOut, improvePlan, reach, startsAfresh, staysPut } from "./search.js";

/** Where hundreds can do each of thousands of chores, bounded work allows too few steps to reach more than EF1. */
const MOST_ENDS_FOR_EFX = 3_000_000;

/**
 * A plan under the strongest notion that bounded work reaches, from one that has `kept` the quotas. That it found none
 * under a stronger notion proves nothing.
 */
export async function strongestPlan(
  asked: Question,
  context: Context,
  kept: Solution,
  wishes: Wishes,
): Promise<Outcome> {
  if (wishes.notions?.length === 0) return mostEven(asked, context, kept);

  // A small week is searched for fairness at once. Any other is evened out first.
  const lastWeek = wishes.before?.at(-1);
  const wasUneven = lastWeek !== undefined && isBelowEf1(lastWeek.question.notion);
  const startsEven = startsAfresh(asked) && (wasUneven || !asked.isSmall);
  const evened = startsEven ? await evenedOut(asked, context, kept) : undefined;

  const isStillUneven = wasUneven && evened && !asked.under(efk(2)).accepts(evened.owners);
  const fair = isStillUneven ? undefined : await firstReached(asked, context, evened ?? kept, wishes);
  if (fair) return fair;

  const { answer: even } = await mostEven(asked, context, kept, evened);
  const question = strongestMet(asked, even.owners);
  // Evening out took no account of who has what now.
  return { question, answer: staysPut(asked) ? await improvePlan(question, context, even, false) : even };
}

/** Searches under each notion in turn, from EFX0 down to EF1, and improves the first plan that it finds. */
async function firstReached(asked: Question, context: Context, start: Solution, wishes: Wishes) {
  const { before = [] } = wishes;
  const wasMissedTwice = (isMet: (week: Outcome) => boolean) => before.length > 1 && !before.some(isMet);
  const isVast = asked.graph.agentAt.length - asked.size > MOST_ENDS_FOR_EFX;
  const skipsEfx = isVast || wasMissedTwice(isEfx);

  for (const name of wishes.notions ?? (skipsEfx ? ["ef1"] : distinctNotions(asked))) {
    if (context.budget.spent) break;
    const question = asked.under(notionOf(name));
    const reached = await reach(question, context, start);
    if (!reached) continue;
    const triesForNoEnvy = name === "efx0" && !wasMissedTwice(isEnvyFree);
    const answer = await improvePlan(question, context, reached, triesForNoEnvy);
    // A notion that was skipped may be met all the same.
    const mayBeStronger = (skipsEfx || wishes.notions !== undefined) && !context.budget.spent;
    return { question: mayBeStronger ? strongestMet(asked, answer.owners) : question, answer };
  }
  return undefined;
}

/** Without a free chore, EFX− is EFX0. */
const distinctNotions = ({ graph }: Question) =>
  graph.costlyAt.includes(0) ? ["efx0", "efx-", "ef1"] : ["efx0", "ef1"];

const isEfx = ({ question }: Outcome) => question.notion.slack.kind === "least";

const isEnvyFree = ({ question, answer }: Outcome) =>
  answer.status === "found" && question.under(notionOf("ef")).accepts(answer.owners);

/** It aims at no notion: the least k of EFk would be reached by heaping the biggest chores on one agent. */
async function mostEven(asked: Question, context: Context, kept: Solution, evened?: Solution) {
  const question = asked.withPresent(undefined).under(efk(ANY_K));
  const start = evened ?? (await evenedOut(question, context, kept));
  return { question, answer: await improvePlan(question, context, start, false) };
}

/** Any plan is EFk for some k. This is the question under the strongest notion that these owners meet. */
export function strongestMet(asked: Question, owners: Int32Array): Question {
  const met = ["efx0", "efx-", "ef1"].find((name) => asked.under(notionOf(name)).accepts(owners));
  if (met) return asked.under(notionOf(met));
  const isMet = (k: number) => asked.under(efk(k)).accepts(owners);
  let failed = 1;
  let reached = 2;
  for (; reached < ANY_K && !isMet(reached); reached *= 2) failed = reached;
  while (failed + 1 < reached) {
    const k = (failed + reached) >> 1;
    if (isMet(k)) reached = k;
    else failed = k;
  }
  return asked.under(efk(reached));
}
