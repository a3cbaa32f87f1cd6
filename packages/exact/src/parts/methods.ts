import type { Subgraph } from "@efx-orient/model";
import { counted } from "@efx-orient/model/internal";
import { greatest } from "../bigints.js";
import { repairByFlow } from "../flow/local-rule.js";
import type { Context, Solution } from "../method.js";
import { FEWEST_ASIDE, type Goal, LEAST_COST } from "../program/goals.js";
import { minimizeByProgram } from "../program/methods.js";
import { simplify } from "../propagation/simplify.js";
import type { Question } from "../question.js";
import { freeCountsOf, repairByLocalRule } from "../repair/local-repair.js";
import { peel } from "./peel.js";
import { openParts } from "./split.js";

// Without hubs, agents who share no open chore do not affect each other, so each part is minimised by itself.

/** The smallest repair for EFX0. The fixed chores alone must meet the local rule. */
export function repairInParts(question: Question, context: Context): Promise<Solution> {
  return minimizeParts(question, context, FEWEST_ASIDE, peel(question.pinned, question.notion.rule), startOfRepair);
}

export async function cheapestInParts(question: Question, context: Context, best: Solution): Promise<Solution> {
  const { owners, lowerBound: known = 0n } = best;
  const { graph, pinned, notion, instance } = question;
  const cheapest = Array.from(owners, (_, chore) => LEAST_COST.floor(question, chore));
  const isCheapest = (end: number) => {
    const chore = pinned.choreOf(end);
    return instance.costs.units(graph.endAt(chore, pinned.agentAt[end])) === cheapest[chore];
  };
  const startOf = (part: Question<Subgraph>): Solution => ({
    status: "found",
    method: "milp",
    owners: part.ownersFrom(owners),
  });
  const reached = await minimizeParts(question, context, LEAST_COST, peel(pinned, notion.rule, isCheapest), startOf);
  return { ...reached, lowerBound: greatest([known, reached.lowerBound ?? 0n]) };
}

/** Fills in the chores that `owners` leaves open. */
async function minimizeParts(
  question: Question,
  context: Context,
  goal: Goal,
  owners: Int32Array,
  startOf: (part: Question<Subgraph>) => Solution,
): Promise<Solution> {
  const parts = openParts(question.pinned, owners);
  let gap = 0n;
  let reason: string | undefined;
  for (const [index, chores] of parts.entries()) {
    const part = question.restrictedTo(chores, (end) => question.isOpen(end));
    context.onProgress?.(`part ${index + 1} of ${parts.length}, with ${counted(chores.length, "chore")}`);
    // One hard part must leave time for the larger ones after it.
    const budget = context.budget.part(context.budget.remaining / (index === parts.length - 1 ? 1 : 2));
    const best = await minimizeByProgram(part, { ...context, budget }, startOf(part), goal);
    part.graph.lift(best.owners, owners);
    gap += goal.valueOf(part, best.owners) - best.lowerBound;
    reason ??= best.reason;
  }
  return { status: "found", method: "milp", owners, lowerBound: goal.valueOf(question, owners) - gap, reason };
}

/** Two lower bounds: EFX0 implies EF1, whose repair is exact; and an agent holds its free chores or one chore, no more. */
function startOfRepair(part: Question): Solution {
  const { pinned, notion } = part;
  const whole = pinned.pairs && simplify(pinned.pairs, notion.rule, "finish");
  if (whole?.owners) return { status: "found", method: "milp", owners: whole.owners };
  const { starts } = pinned.endsByAgent();
  const room = freeCountsOf(pinned).reduce(
    (total, free, agent) => total + Math.max(free, Math.min(starts[agent + 1] - starts[agent], 1)),
    0,
  );
  const lowerBound = greatest([whole ? 1n : 0n, repairByFlow(part).lowerBound, BigInt(pinned.choreCount - room)]);
  return { ...repairByLocalRule(part), lowerBound };
}
