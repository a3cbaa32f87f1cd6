import type { Subgraph } from "@efx-orient/model";
import { counted } from "@efx-orient/model/internal";
import { freeCountsOf, repairByFlow, repairByLocalRule } from "../../local/flow/repair.js";
import { peel } from "../../local/forcing/peel.js";
import { openComponents } from "../../local/parts.js";
import { simplify } from "../../local/propagation/choose-owners.js";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { greatest } from "../bigints.js";
import { FEWEST_ASIDE, type Goal, LEAST_COST } from "./goals.js";
import { minimizeByProgram } from "./solve.js";

// Without hubs, agents who share no open chore do not affect each other, so each component is minimised by itself.

/** The smallest repair for EFX0. The fixed chores alone must meet the local rule. */
export function repairByComponent(question: Question, context: Context): Promise<Solution> {
  return minimizeEach(question, context, FEWEST_ASIDE, peel(question.pinned, question.notion.rule), startOfRepair);
}

export async function cheapestByComponent(question: Question, context: Context, best: Solution): Promise<Solution> {
  const { owners, lowerBound: known = 0n } = best;
  const { graph, pinned, notion, instance } = question;
  const cheapest = Array.from(owners, (_, chore) => LEAST_COST.floor(question, chore));
  const isCheapest = (end: number) => {
    const chore = pinned.choreOf(end);
    return instance.costs.units(graph.endAt(chore, pinned.agentAt[end])) === cheapest[chore];
  };
  const startOf = (piece: Question<Subgraph>): Solution => ({
    status: "found",
    method: best.method,
    owners: piece.ownersFrom(owners),
  });
  const reached = await minimizeEach(question, context, LEAST_COST, peel(pinned, notion.rule, isCheapest), startOf);
  return { ...reached, lowerBound: greatest([known, reached.lowerBound ?? 0n]) };
}

/** Fills in the chores that `owners` leaves open. */
async function minimizeEach(
  question: Question,
  context: Context,
  goal: Goal,
  owners: Int32Array,
  startOf: (piece: Question<Subgraph>) => Solution,
): Promise<Solution> {
  const components = openComponents(question.pinned, owners);
  let gap = 0n;
  let reason: string | undefined;
  let method: Solution["method"] = "propagation";
  for (const [index, chores] of components.entries()) {
    const piece = question.restrictedTo(chores, (end) => question.isOpen(end));
    context.onProgress?.(`component ${index + 1} of ${components.length}, with ${counted(chores.length, "chore")}`);
    // One hard component must leave time for the larger ones after it.
    const budget = context.budget.slice(context.budget.remaining / (index === components.length - 1 ? 1 : 2));
    const best = await minimizeByProgram(piece, { ...context, budget }, startOf(piece), goal);
    piece.graph.lift(best.owners, owners);
    gap += goal.valueOf(piece, best.owners) - best.lowerBound;
    reason ??= best.reason;
    if (method !== "milp" && best.method !== "propagation") method = best.method;
  }
  return { status: "found", method, owners, lowerBound: goal.valueOf(question, owners) - gap, reason };
}

/** Two lower bounds: EFX0 implies EF1, whose repair is exact; and an agent holds its free chores or one chore, no more. */
function startOfRepair(piece: Question): Solution {
  const { pinned, notion } = piece;
  const whole = pinned.pairs && simplify(pinned.pairs, notion.rule, "finish");
  if (whole?.owners) return { status: "found", method: "propagation", owners: whole.owners };
  const { starts } = pinned.endsByAgent();
  const room = freeCountsOf(pinned).reduce(
    (total, free, agent) => total + Math.max(free, Math.min(starts[agent + 1] - starts[agent], 1)),
    0,
  );
  const lowerBound = greatest([whole ? 1n : 0n, repairByFlow(piece).lowerBound, BigInt(pinned.choreCount - room)]);
  return { ...repairByLocalRule(piece), lowerBound };
}
