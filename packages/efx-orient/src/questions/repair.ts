import { type Answer, type Context, methods, type Question } from "@efx-orient/exact/internal";
import { select } from "@efx-orient/model/internal";
import { Budget } from "@efx-orient/sat/internal";
import { withShareOfTime } from "../context.js";
import { decide, decideLocalRule } from "./decide.js";
import { firstAnswer, fitsSearch, hasHubs, isFlow, not, refine, type Solution, type Step } from "./steps.js";

const FIRST_REPAIR: readonly Step[] = [
  [fixedChoresAlone, ({ given }) => given !== undefined],
  [methods.repairByFlow, not(hasHubs), isFlow],
  [methods.repairInParts, not(hasHubs)],
  [methods.repairByLocalRule],
];

const SMALLER_REPAIR: readonly Step<Solution>[] = [
  [methods.repairBySearch, hasHubs, fitsSearch],
  [methods.repairByProgram, hasHubs],
];

/** The fewest chores to set aside so that the rest has a fair orientation. */
export async function smallestRepair(question: Question, context: Context): Promise<Answer> {
  const whole = await decide(question, withShareOfTime(context, 1 / 3));
  if (whole.status === "found") return { ...whole, lowerBound: 0n };
  const first = await firstAnswer(FIRST_REPAIR, question, context);
  if (first.status !== "found") return first;

  const lowerBound = first.lowerBound || BigInt(whole.status === "none");
  const isSmallest = (best: Solution) => best.lowerBound === BigInt(choresSetAside(best).length);
  return refine(SMALLER_REPAIR, question, context, { ...first, lowerBound }, isSmallest);
}

export function choresSetAside({ owners }: Solution): Int32Array {
  return select(owners.length, (chore) => owners[chore] < 0);
}

/** Fixed chores are never set aside. If they break the local rule by themselves, only a hub can still be content. */
async function fixedChoresAlone(question: Question, context: Context): Promise<Answer | undefined> {
  const chores = select(question.graph.choreCount, (chore) => question.isGiven(chore));
  const answer = await decideLocalRule(question.restrictedTo(chores), { budget: new Budget() });
  if (answer.status !== "none" || !answer.conflict) return undefined;
  if (question.hubs.length > 0) return methods.anyRepairByProgram(question, context);
  const lift = (part: Int32Array) => part.map((chore) => chores[chore]);
  return {
    ...answer,
    async conflict() {
      const conflict = await answer.conflict();
      return { ...conflict, chores: lift(conflict.chores), given: conflict.given && lift(conflict.given) };
    },
  };
}
