import {
  type Context,
  firstAnswer,
  fitsSearch,
  hasHubs,
  hasNoHubs,
  isLoneAgent,
  methods,
  type Question,
  refine,
  type Solution,
  type Step,
} from "@efx-orient/exact/internal";
import { orientationFromOwners } from "@efx-orient/model";
import { isWithoutEnvy, notionOf, select } from "@efx-orient/model/internal";

/** Where these apply, they settle the matter: envy-free if that is possible, and efficient. */
const EXACT: readonly Step<Solution>[] = [
  [methods.nothingToGain, isLoneAgent],
  [methods.balanceTwo, hasHubs],
];

/** The quick ways to an envy-free orientation, and to knowing that there is none. */
const ENVY_FREE: readonly Step[] = [
  [methods.flow],
  [methods.countParts, fitsSearch],
  [methods.searchBriefly, fitsSearch],
  [methods.branchBriefly],
];

const WITHOUT_WASTE: readonly Step<Solution>[] = [
  [methods.nothingToGain],
  [methods.improveByFlow],
  [methods.descendCosts, hasNoHubs, fitsSearch],
  [methods.descendParts, hasHubs, ({ isSmall }) => isSmall],
  [methods.branchOnParts, hasHubs],
  [methods.annealParts, hasHubs, fitsSearch],
  [methods.descendParts, hasHubs, fitsSearch],
  [methods.proveEfficient],
];

const isEfficient = ({ efficient }: Solution) => efficient === true;

/**
 * A fair orientation that is at least as good to have: envy-free where that is found, and with no waste.
 * The work is bounded in steps. At the time limit it stops with the orientation that it has.
 */
export async function improve(question: Question, context: Context, first: Solution): Promise<Solution> {
  if (first.isImproved || context.budget.spent) return first;
  if (first.owners.includes(-1)) return improveWhatIsKept(question, context, first);
  const best = await refine(EXACT, question, context, first, isEfficient);
  if (isEfficient(best)) return best;
  // On a graph, the lightest loads are also envy-free whenever any are.
  const lightest = await methods.lightestLoads(question, context, first);
  if (lightest?.status === "found") return lightest;

  const withoutEnvy = question.under(notionOf("ef"));
  const found = isWithoutEnvy(orientationFromOwners(question.instance, first.owners), question.comparison)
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
