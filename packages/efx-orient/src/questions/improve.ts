import { type Answer, type Context, methods, type Question } from "@efx-orient/exact/internal";
import { isEnvyFree, orientationFromOwners } from "@efx-orient/model";
import { notionOf, select } from "@efx-orient/model/internal";
import { Budget } from "@efx-orient/sat/internal";
import {
  firstAnswer,
  fitsSearch,
  hasHubs,
  holdsOne,
  isFlow,
  isGraph,
  isLoneAgent,
  isSmall,
  isTwoAgents,
  not,
  refine,
  type Solution,
  type Step,
} from "./steps.js";

/** Where these apply, they settle the matter: envy-free if that is possible, and efficient. */
const EXACT: readonly Step<Solution>[] = [
  [(_, __, first) => ({ ...first, efficient: true }), isLoneAgent],
  [methods.balancePair, isTwoAgents, hasHubs],
];

/** The quick ways to an envy-free orientation, and to knowing that there is none. */
const ENVY_FREE: readonly Step[] = [
  [(question) => keepIfFound(methods.flow(question))],
  [giveUp, not(hasHubs)],
  [giveUp, not(fitsSearch)],
  [methods.countShares],
  [methods.searchBriefly],
  [methods.branchBriefly],
  [giveUp],
];

const WITHOUT_WASTE: readonly Step<Solution>[] = [
  [(question, _, best) => ({ ...best, efficient: question.totalCost(best.owners) === 0n })],
  [methods.improveByFlow, not(hasHubs), isFlow],
  [methods.descendCosts, not(hasHubs), fitsSearch],
  [methods.descendShares, hasHubs, isSmall],
  [methods.branchOnShares, hasHubs],
  [methods.annealShares, hasHubs, fitsSearch],
  [methods.descendShares, hasHubs, fitsSearch],
  [methods.proveEfficient],
];

const isEfficient = ({ efficient }: Solution) => efficient === true;

/** A fair orientation that is at least as good to have: envy-free where that is found, and with no waste. */
export async function improve(question: Question, timed: Context, first: Solution): Promise<Solution> {
  // With a valuation, a bundle's cost is known from its chores' only under EFX0, where a costly chore is held alone.
  if (question.instance.valuation && isFlow(question, timed)) return first;
  if (first.owners.includes(-1)) return improveWhatIsKept(question, timed, first);
  // The work is bounded in steps, so a time limit that the first answer used up does not cancel it. An abort does.
  const context = { ...timed, budget: new Budget(undefined, timed.budget.callerSignal) };
  const best = await refine(EXACT, question, context, first, isEfficient);
  if (isEfficient(best)) return best;
  // On a graph, the lightest loads are also envy-free whenever any are.
  if ([isGraph, holdsOne, not(hasHubs)].every((applies) => applies(question, context))) {
    return methods.lightestLoads(question, context, first);
  }

  const withoutEnvy = question.under(notionOf("ef"));
  const found = isEnvyFree(orientationFromOwners(question.instance, first.owners))
    ? first
    : await firstAnswer(ENVY_FREE, withoutEnvy, context);
  if (found.status !== "found") return refine(WITHOUT_WASTE, question, context, first, isEfficient);
  return refine(WITHOUT_WASTE, withoutEnvy, context, { ...first, owners: found.owners }, isEfficient);
}

/** A repair keeps its choice of chores to set aside. */
async function improveWhatIsKept(question: Question, context: Context, first: Solution): Promise<Solution> {
  const kept = question.restrictedTo(select(first.owners.length, (chore) => first.owners[chore] >= 0));
  const best = await improve(kept, context, { ...first, owners: kept.ownersFrom(first.owners) });
  return { ...best, owners: kept.graph.lift(best.owners, first.owners.slice()) };
}

function keepIfFound(answer: Answer): Answer | undefined {
  return answer.status === "found" ? answer : undefined;
}

function giveUp(): Answer {
  return { status: "unknown", reason: "No envy-free orientation was found." };
}
