import { type Answer, type Context, methods, type Question, type Solution } from "@efx-orient/exact/internal";
import { ANY_K, efk, isBelowEf1, notionOf, select } from "@efx-orient/model/internal";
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
  [methods.squeeze, startsAfresh, isFirstWeek],
  [methods.branchOnParts],
  [methods.settle, fitsSearch],
  [methods.passRound, fitsSearch],
  [methods.proveEfficient, startsAfresh, isFirstWeek],
];

const MOST_CHORES_TO_PRESS = 200;
/** Where hundreds can do each of thousands of chores, bounded work allows too few steps to reach more than EF1. */
const MOST_ENDS_FOR_EFX = 3_000_000;
/** The time for proving that no fewer chores could stay open, where no flow does. */
const FILLING_MS = 30_000;
/** Past this many agents, an envy-free plan is not worth the search. */
const MOST_AGENTS_WITHOUT_ENVY = 300;

export interface Wishes {
  readonly insists: boolean;
  readonly improves: boolean;
  /** The last two weeks. A notion that both missed is seldom reached in the next, and is not searched for. */
  readonly before?: readonly Outcome[];
  /** The only notions to try for. With none, it just evens out the running totals. */
  readonly notions?: readonly string[];
}

/** An answer, with the question under the notion that it is about. */
export interface Outcome {
  readonly question: Question;
  readonly answer: Answer;
}

const isEnvyFree = ({ question, answer }: Outcome) =>
  answer.status === "found" && question.under(notionOf("ef")).accepts(answer.owners);

/** A plan for one week: under the asked notion if the user `insists`, and otherwise under the strongest that is reached. */
export async function planWeek(asked: Question, context: Context, wishes: Wishes): Promise<Outcome> {
  const kept = await keepQuotas(asked, context);
  const start = kept.status === "found" ? kept : undefined;
  if (wishes.insists && kept.status !== "none")
    return { question: asked, answer: await insist(asked, context, start, wishes.improves) };
  return start ? strongestPlan(asked, context, start, wishes) : { question: asked, answer: kept };
}

/** Leaves the fewest chores open that the quotas force, and plans the others. It passes if the fixed owners break a quota. */
export async function planLeavingOpen(asked: Question, context: Context, wishes: Wishes): Promise<Outcome | undefined> {
  const anyPlan = asked.under(efk(ANY_K));
  const first = await firstAnswer([[methods.fillByFlow]], anyPlan, context);
  if (first.status !== "found") return undefined;
  const isFewest = ({ owners, lowerBound }: Solution) =>
    BigInt(owners.filter((owner) => owner < 0).length) === lowerBound;
  const limited = { ...context, budget: context.budget.slice(Math.min(FILLING_MS, context.budget.remaining / 2)) };
  const filled = await refine([[methods.fillByProgram]], anyPlan, limited, first, isFewest);

  const piece = asked.restrictedTo(select(filled.owners.length, (chore) => filled.owners[chore] >= 0));
  const rest = asked.present ? piece.withPresent(piece.ownersFrom(asked.present)) : piece;
  const start = { ...filled, lowerBound: undefined, owners: piece.ownersFrom(filled.owners) };
  const planRest = async () =>
    wishes.insists
      ? insist(rest, context, start, wishes.improves)
      : (await strongestPlan(rest, context, start, wishes)).answer;
  const inner = start.owners.length > 0 ? await planRest() : start;
  const owners = inner.status === "found" ? piece.graph.lift(inner.owners, filled.owners.slice()) : undefined;
  if (!owners || (wishes.insists && !asked.accepts(owners))) {
    const reason = `No ${asked.notion.label} plan was found for the places that were filled. Others might have one.`;
    return { question: asked, answer: { status: "unknown", reason } };
  }
  return { question: wishes.insists ? asked : strongestMet(asked, owners), answer: { ...filled, owners } };
}

/** Any division that keeps the quotas and the fixed owners. */
function keepQuotas(asked: Question, context: Context): Promise<Answer> {
  return firstAnswer(KEEP_QUOTAS, asked.under(efk(ANY_K)), context);
}

/** A plan under the strongest notion that bounded work reaches. That it found none under a stronger one proves nothing. */
async function strongestPlan(asked: Question, context: Context, kept: Solution, wishes: Wishes): Promise<Outcome> {
  const { before = [] } = wishes;
  const wasUneven = before.slice(-1).some(({ question }) => isBelowEf1(question.notion));
  const wasMissed = (isMet: (week: Outcome) => boolean) => before.length > 1 && !before.some(isMet);
  const isVast = asked.graph.agentAt.length - asked.size > MOST_ENDS_FOR_EFX;
  const skipsEfx = isVast || wasMissed(({ question }) => question.notion.slack.kind === "least");
  const notions =
    wishes.notions ??
    (skipsEfx ? ["ef1"] : asked.graph.costlyAt.includes(0) ? ["efx0", "efx-", "ef1"] : ["efx0", "ef1"]);
  const onlyEvens = notions.length === 0;
  const startsEven = !staysPut(asked) && (wasUneven || onlyEvens || !asked.isSmall);
  const start = startsEven ? await evenedOut(asked, context, kept) : kept;
  const isWorthTrying = !(startsEven && wasUneven) || asked.under(efk(2)).accepts(start.owners);
  for (const name of isWorthTrying ? notions : []) {
    const question = asked.under(notionOf(name));
    const answer = !context.budget.spent && (await reach(question, context, start));
    if (!answer) continue;
    const best = await improvePlan(question, context, answer, name === "efx0" && !wasMissed(isEnvyFree));
    return { question: skipsEfx && !context.budget.spent ? strongestMet(asked, best.owners) : question, answer: best };
  }
  // The least k of EFk is no aim: it would be reached by heaping the biggest chores on one agent.
  const free = asked.withPresent(undefined).under(efk(ANY_K));
  const even = await improvePlan(free, context, startsEven ? start : await evenedOut(free, context, kept), false);
  if (onlyEvens) return { question: free, answer: even };
  const question = strongestMet(asked, even.owners);
  return { question, answer: staysPut(asked) ? await improvePlan(question, context, even, false) : even };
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
  const steps = context.budget.spent ? [] : REACH;
  const answer = await firstAnswer(steps, question, { ...context, start: start.owners });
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
  return refine(POLISH, better ? withoutEnvy : question, context, better ?? first, () => context.budget.spent);
}

/** A later week that is already envy-free needs no further search. */
async function loseEnvy(withoutEnvy: Question, context: Context, first: Solution): Promise<Solution | undefined> {
  return !isFirstWeek(withoutEnvy) && withoutEnvy.accepts(first.owners) ? first : reach(withoutEnvy, context, first);
}
