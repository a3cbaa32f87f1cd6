import type { Subgraph } from "@efx-orient/model";
import { counted } from "@efx-orient/model/internal";
import { peel } from "../../local/forcing/peel.js";
import { openComponents } from "../../local/parts.js";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { greatest } from "../bigints.js";
import { type Goal, LEAST_COST } from "./goals.js";
import { minimizeByProgram } from "./solve.js";

// Without hubs, agents who share no open chore do not affect each other, so each component is minimised by itself.

/** A component whose owners may not be the best. */
export interface Unproven {
  readonly chores: Int32Array;
  readonly lowerBound?: bigint;
}

export async function cheapestByComponent(question: Question, context: Context, best: Solution): Promise<Solution> {
  const { owners, lowerBound: known = 0n } = best;
  const { graph, pinned, notion, instance } = question;
  const cheapest = Array.from(owners, (_, chore) => LEAST_COST.floor(question, chore));
  const isCheapest = (end: number) => {
    const chore = pinned.choreOf(end);
    return instance.costs.units(graph.endAt(chore, pinned.agentAt[end])) === cheapest[chore];
  };
  const peeled = peel(pinned, notion.rule, isCheapest);
  const unproven = openComponents(pinned, peeled).map((chores) => ({ chores }));
  const start: Solution = {
    status: "found",
    method: unproven.length > 0 ? best.method : "propagation",
    owners: peeled.map((owner, chore) => (owner < 0 ? owners[chore] : owner)),
  };
  const reached = await minimizeEach(question, context, LEAST_COST, start, unproven);
  return { ...reached, lowerBound: greatest([known, reached.lowerBound]) };
}

export function pieceOf(question: Question, chores: Int32Array): Question<Subgraph> {
  return question.restrictedTo(chores, (end) => question.isOpen(end));
}

/** Improves, in place, owners that are the best outside these components. */
export async function minimizeEach(
  question: Question,
  context: Context,
  goal: Goal,
  { owners, method }: Solution,
  components: readonly Unproven[],
): Promise<Solution & { readonly lowerBound: bigint }> {
  let gap = 0n;
  let reason: string | undefined;
  for (const [index, { chores, lowerBound }] of components.entries()) {
    const piece = pieceOf(question, chores);
    context.onProgress?.(`component ${index + 1} of ${components.length}, with ${counted(chores.length, "chore")}`);
    // One hard component must leave time for the larger ones after it.
    const budget = context.budget.slice(context.budget.remaining / (index === components.length - 1 ? 1 : 2));
    const start: Solution = { status: "found", method, owners: piece.ownersFrom(owners), lowerBound };
    const best = await minimizeByProgram(piece, { ...context, budget }, start, goal);
    piece.graph.lift(best.owners, owners);
    gap += goal.valueOf(piece, best.owners) - best.lowerBound;
    reason ??= best.reason;
    if (best.method === "milp") method = best.method;
  }
  return { status: "found", method, owners, lowerBound: goal.valueOf(question, owners) - gap, reason };
}
