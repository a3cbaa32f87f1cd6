import {
  type Answer,
  type Context,
  decide,
  firstAnswer,
  fitsSearch,
  hasHubs,
  methods,
  type Question,
  refine,
  type Solution,
  type Step,
  simplifies,
  withSomeTime,
} from "@efx-orient/exact/internal";
import { select } from "@efx-orient/model/internal";

/** With more than two owners, SAT can take very long over what prices show at once. */
const NEEDS_REPAIR: readonly Step[] = [[methods.conflictOfFixed], [methods.refuteByPrices]];

const FIRST_REPAIR: readonly Step[] = [
  [methods.conflictOfFixed],
  [methods.repairByFlow],
  [methods.repairByComponent],
  [methods.repairByLocalRule],
  [methods.anyRepairBySearch, fitsSearch],
  [methods.anyRepairByProgram],
];

const SMALLER_REPAIR: readonly Step<Solution>[] = [
  [methods.repairBySearch, hasHubs, fitsSearch],
  [methods.repairByProgram, hasHubs],
];

/** The fewest chores to set aside so that the rest has a fair orientation. */
export async function smallestRepair(question: Question, context: Context): Promise<Answer> {
  const whole = await decideWhole(question, withSomeTime(context, 1 / 3));
  if (whole.status === "found") return { ...whole, lowerBound: 0n };
  const first = await firstAnswer(FIRST_REPAIR, question, context);
  if (first.status !== "found") return first;

  const lowerBound = first.lowerBound || BigInt(whole.status === "none");
  const isSmallest = (best: Solution) => best.lowerBound === BigInt(choresSetAside(best).length);
  return refine(SMALLER_REPAIR, question, context, { ...first, lowerBound }, isSmallest);
}

async function decideWhole(question: Question, context: Context): Promise<Answer> {
  if (question.isOnGraph() || !simplifies(context)) return decide(question, context);
  const quick = await firstAnswer(NEEDS_REPAIR, question, context);
  return quick.status === "none" ? quick : decide(question, context);
}

export function choresSetAside({ owners }: Solution): Int32Array {
  return select(owners.length, (chore) => owners[chore] < 0);
}
