import {
  type Answer,
  type Context,
  decide,
  firstAnswer,
  fitsSearch,
  methods,
  type Question,
  refine,
  type Solution,
  type Step,
} from "@efx-orient/exact/internal";
import { ANY_K, efk, select } from "@efx-orient/model/internal";
import { planning } from "../methods.js";
import type { Outcome, Wishes } from "./outcome.js";
import { evenedOut, improvePlan, reach, staysPut } from "./search.js";
import { strongestMet, strongestPlan } from "./strongest.js";

/** Each of these is bounded in work. */
const KEEP_QUOTAS: readonly Step[] = [
  [planning.quotasByFlow],
  [methods.searchBriefly, fitsSearch],
  [planning.quotasBySat],
  [methods.searchAtLength, fitsSearch],
];

/** The time for proving that no fewer chores could stay open, where no flow does. */
const FILLING_MS = 30_000;
/** The time for choosing the open places again, with the notion that was reached. */
const SPARING_MS = 5000;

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
  const first = await firstAnswer([[planning.fillByFlow]], anyPlan, context);
  if (first.status !== "found") return undefined;
  const isFewest = (solution: Solution) => leftOpenBy(solution).optimal;
  const within = (most: number) => ({
    ...context,
    budget: context.budget.slice(Math.min(most, context.budget.remaining / 2)),
  });
  const movingLittle = async (question: Question, best: Solution, most: number) =>
    (await import("../quotas/fill.js")).fillMovingLittle(question, within(most), best, wishes.isNew ?? (() => false));
  const fewest = await refine([[planning.fillByProgram]], anyPlan, within(FILLING_MS), first, isFewest);
  const filled = staysPut(asked) ? await movingLittle(anyPlan, fewest, FILLING_MS) : fewest;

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
  const question = wishes.insists ? asked : strongestMet(asked, owners);
  // Fairness may have cost moves that other open places would spare.
  const maySpare = asked.isSmall && asked.movesIn(owners) > asked.movesIn(filled.owners);
  const answer = { ...filled, owners };
  return { question, answer: maySpare ? await movingLittle(question, answer, SPARING_MS) : answer };
}

/** The chores that stay open, and how many of them are proven to be needed. */
export function leftOpenBy({ owners, lowerBound: proven = 0n }: Solution) {
  const open = select(owners.length, (chore) => owners[chore] < 0);
  const lowerBound = open.length > 0 ? Number(proven) : 0;
  return { open, lowerBound, optimal: lowerBound === open.length };
}

/** Any division that keeps the quotas and the fixed owners. */
function keepQuotas(asked: Question, context: Context): Promise<Answer> {
  return firstAnswer(KEEP_QUOTAS, asked.under(efk(ANY_K)), context);
}

/** Decides the asked notion exactly. Unless the user's solver is to do the work, the quick searches go first. */
async function insist(question: Question, context: Context, kept: Solution | undefined, improves: boolean) {
  if (!improves) return decide(question, { ...context, start: kept?.owners });

  const start = kept && !staysPut(question) ? await evenedOut(question, context, kept) : kept;
  const quick = start && !context.solver && !context.sums ? await reach(question, context, start) : undefined;
  const answer = quick ?? (await decide(question, { ...context, start: start?.owners }));
  if (answer.status !== "found") return answer;
  const searched = quick ?? (await reach(question, context, answer)) ?? answer;
  return improvePlan(question, context, searched, question.notion.name !== "ef");
}
