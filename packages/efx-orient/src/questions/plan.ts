import { type Answer, type Context, methods, type Question, type Solution } from "@efx-orient/exact/internal";
import { ANY_K, efk, notionOf } from "@efx-orient/model/internal";
import { decide } from "./decide.js";
import { firstAnswer, fitsSearch, refine, type Step } from "./steps.js";

/** Each of these is bounded in work. */
const KEEP_QUOTAS: readonly Step[] = [
  [methods.quotasByFlow],
  [methods.searchBriefly, fitsSearch],
  [methods.quotasBySat],
  [methods.searchAtLength, fitsSearch],
];

const isSmall = (question: Question) => question.isSmall;

const staysPut = ({ present }: Question) => present !== undefined;
const startsAfresh = (question: Question) => !staysPut(question);

/** What a later week leaves uneven, the next makes up for. So it does without the dearer improvements. */
const isFirstWeek = ({ comparison }: Question) => !comparison.past;

const isWorthMore = (question: Question) => isFirstWeek(question) || question.notion.name !== "ef";

const REACH: readonly Step[] = [
  [methods.moveLittle, staysPut, fitsSearch],
  [methods.evenOut, fitsSearch],
  [methods.searchBriefly, isSmall, isWorthMore],
  [methods.branchBriefly, isWorthMore],
];

const POLISH: readonly Step<Solution>[] = [
  [methods.moveLittle, staysPut, fitsSearch],
  [methods.fewestMoves, staysPut],
  [methods.pressHighest, startsAfresh, isFirstWeek, ({ graph }) => graph.choreCount <= MOST_CHORES_TO_PRESS],
  [methods.branchOnParts],
  [methods.settle, fitsSearch],
  [methods.proveEfficient, startsAfresh, isFirstWeek],
];

const MOST_CHORES_TO_PRESS = 200;
/** Past this many agents, an envy-free plan is not worth the search. */
const MOST_AGENTS_WITHOUT_ENVY = 300;

export interface Wishes {
  readonly insists: boolean;
  readonly improves: boolean;
}

/** The question under the notion that the answer is about. */
export type Planned = readonly [Question, Answer];

/** A plan for one week: under the asked notion if the user `insists`, and otherwise under the strongest that is reached. */
export async function planWeek(asked: Question, context: Context, { insists, improves }: Wishes): Promise<Planned> {
  const kept = await keepQuotas(asked, context);
  const start = kept.status === "found" ? kept : undefined;
  if (insists && kept.status !== "none") return [asked, await insist(asked, context, start, improves)];
  return start ? strongestPlan(asked, context, start) : [asked, kept];
}

/** Any division that keeps the quotas and the fixed owners. */
export function keepQuotas(asked: Question, context: Context): Promise<Answer> {
  return firstAnswer(KEEP_QUOTAS, asked.under(efk(ANY_K)), context);
}

/** A plan under the strongest notion that bounded work reaches. That it found none under a stronger one proves nothing. */
async function strongestPlan(asked: Question, context: Context, kept: Solution): Promise<Planned> {
  let start = asked.isSmall || staysPut(asked) ? kept : await evenedOut(asked, context, kept);
  const hasFree = asked.graph.costlyAt.includes(0);
  for (const name of hasFree ? ["efx0", "efx-", "ef1"] : ["efx0", "ef1"]) {
    const question = asked.under(notionOf(name));
    const answer = await reach(question, context, start);
    if (answer) return [question, await improvePlan(question, context, answer, name === "efx0")];
  }
  // Any plan is EFk for some k. Halving finds the least that the search reaches.
  if (asked.isSmall) start = await evenedOut(asked, context, kept);
  let [failed, reached, best] = [1, 2, start];
  while (!asked.under(efk(reached)).accepts(best.owners)) reached *= 2;
  while (failed + 1 < reached) {
    const k = (failed + reached) >> 1;
    const answer = await reach(asked.under(efk(k)), context, best);
    [failed, reached, best] = answer ? [failed, k, answer] : [k, reached, best];
  }
  const question = asked.under(efk(reached));
  return [question, await improvePlan(question, context, best, false)];
}

/** Decides the asked notion exactly. Unless the user's solver is to do the work, the quick searches go first. */
async function insist(question: Question, context: Context, kept: Solution | undefined, improves: boolean) {
  const start = kept && improves ? (staysPut(question) ? kept : await evenedOut(question, context, kept)) : undefined;
  const quick = start && !context.solver && !context.sums ? await reach(question, context, start) : undefined;
  const answer = quick ?? (await decide(question, { ...context, start: (start ?? kept)?.owners }));
  if (answer.status !== "found" || !improves) return answer;
  return improvePlan(
    question,
    context,
    quick ?? (await reach(question, context, answer)) ?? answer,
    question.notion.name !== "ef",
  );
}

async function evenedOut(asked: Question, context: Context, kept: Solution): Promise<Solution> {
  return (await reach(asked.under(efk(ANY_K)), context, kept)) ?? kept;
}

async function reach(question: Question, context: Context, start: Solution): Promise<Solution | undefined> {
  const answer = await firstAnswer(REACH, question, { ...context, start: start.owners });
  return answer.status === "found" ? answer : question.accepts(start.owners) ? start : undefined;
}

/** Envy-free where that is found; then the lowest levels, no waste, and free chores spread evenly. */
async function improvePlan(
  question: Question,
  context: Context,
  first: Solution,
  mayLoseEnvy: boolean,
): Promise<Solution> {
  const withoutEnvy = question.under(notionOf("ef"));
  const isWorthTrying = mayLoseEnvy && startsAfresh(question) && question.graph.agentCount <= MOST_AGENTS_WITHOUT_ENVY;
  const better = isWorthTrying ? await loseEnvy(withoutEnvy, context, first) : undefined;
  return refine(POLISH, better ? withoutEnvy : question, context, better ?? first, () => false);
}

/** A later week that is already envy-free needs no further search. */
async function loseEnvy(withoutEnvy: Question, context: Context, first: Solution): Promise<Solution | undefined> {
  return !isFirstWeek(withoutEnvy) && withoutEnvy.accepts(first.owners) ? first : reach(withoutEnvy, context, first);
}
