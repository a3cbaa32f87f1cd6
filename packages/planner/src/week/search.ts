import {
  type Context,
  firstAnswer,
  fitsSearch,
  methods,
  type Question,
  refine,
  type Solution,
  type Step,
} from "@efx-orient/exact/internal";
import { ANY_K, efk, notionOf } from "@efx-orient/model/internal";
import { planning } from "../methods.js";

// The searches of a week, each bounded in work.

const isSmall = (question: Question) => question.isSmall;

export const staysPut = ({ present }: Question) => present !== undefined;
export const startsAfresh = (question: Question) => !staysPut(question);

/** What a later week leaves uneven, the next makes up for. So it does without the dearer improvements. */
const isFirstWeek = ({ comparison }: Question) => !comparison.past;

const isWorthMore = (question: Question) => isFirstWeek(question) || question.notion.name !== "ef";

const REACH: readonly Step[] = [
  [planning.moveLittle, staysPut, fitsSearch],
  [planning.evenOut, fitsSearch],
  [methods.searchBriefly, isSmall, isWorthMore],
  [methods.branchBriefly, isWorthMore],
];

const POLISH: readonly Step<Solution>[] = [
  [planning.moveLittle, staysPut, fitsSearch],
  [planning.fewestMoves, staysPut],
  [planning.pressHighest, startsAfresh, isFirstWeek, ({ graph }) => graph.choreCount <= MOST_CHORES_TO_PRESS],
  [planning.squeeze, startsAfresh, isFirstWeek],
  [methods.branchOnParts],
  [planning.settle, fitsSearch],
  [planning.passRound, fitsSearch],
  [methods.proveEfficient, startsAfresh, isFirstWeek],
];

const MOST_CHORES_TO_PRESS = 200;
/** Past this many agents, an envy-free plan is not worth the search. */
const MOST_AGENTS_WITHOUT_ENVY = 300;

/** The plan that keeps the quotas, with its loads made as even as a search can. */
export async function evenedOut(asked: Question, context: Context, kept: Solution): Promise<Solution> {
  return (await reach(asked.under(efk(ANY_K)), context, kept)) ?? kept;
}

/** A plan that meets the question's notion, if a search from `start` finds one. */
export async function reach(question: Question, context: Context, start: Solution): Promise<Solution | undefined> {
  const steps = context.budget.spent ? [] : REACH;
  const answer = await firstAnswer(steps, question, { ...context, start: start.owners });
  if (answer.status === "found") return answer;
  return question.accepts(start.owners) ? start : undefined;
}

/** Envy-free where that is found; then the lowest levels, no waste, and free chores spread evenly. */
export async function improvePlan(
  question: Question,
  context: Context,
  first: Solution,
  triesForNoEnvy: boolean,
): Promise<Solution> {
  const withoutEnvy = question.under(notionOf("ef"));
  const isWorthTrying =
    triesForNoEnvy && startsAfresh(question) && question.graph.agentCount <= MOST_AGENTS_WITHOUT_ENVY;
  const better = isWorthTrying ? await loseEnvy(withoutEnvy, context, first) : undefined;
  return refine(POLISH, better ? withoutEnvy : question, context, better ?? first, () => context.budget.spent);
}

/** A later week that is already envy-free needs no further search. */
async function loseEnvy(withoutEnvy: Question, context: Context, first: Solution): Promise<Solution | undefined> {
  return !isFirstWeek(withoutEnvy) && withoutEnvy.accepts(first.owners) ? first : reach(withoutEnvy, context, first);
}
