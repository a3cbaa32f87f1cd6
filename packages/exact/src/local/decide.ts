import { giveToFreeEnds } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { SolverError } from "@efx-orient/sat";
import { Budget, withoutChoices } from "@efx-orient/sat/internal";
import { type Answer, type Context, type Solution, simplifies } from "../question/answer.js";
import type { Question } from "../question/question.js";
import { flow } from "./flow/capacity.js";
import { solveFormula } from "./formula/reduce.js";
import { propagate } from "./propagation/conflict.js";
import type { Simplified } from "./simplified.js";

/** With fewer than two agents, everything is fair. */
export function loneAgent({ graph }: Question): Answer | undefined {
  return graph.agentCount < 2 ? { status: "found", method: "trivial", owners: giveToFreeEnds(graph) } : undefined;
}

/** Nothing beats an orientation that costs nothing, or the only one that there is. */
export function nothingToGain(question: Question, _: Context, best: Solution): Solution | undefined {
  const { graph } = question;
  const isCostly = (owner: number, chore: number) => graph.costlyAt[graph.endAt(chore, owner)] === 1;
  if (graph.agentCount >= 2 && best.owners.some(isCostly)) return undefined;
  return { ...best, efficient: true, lowerBound: best.lowerBound ?? question.totalCost(best.owners) };
}

/** Decides the local rule: simplify, reduce what is left to a formula, solve, and decode. */
export async function localRule(question: Question, context: Context): Promise<Answer> {
  if (question.notion.rule.capacity !== 1) return flow(question);
  const simplified = simplifies(context) ? await simplify(question, context) : undefined;
  if (simplified && "status" in simplified) return simplified;
  const answer = await solveFormula(question, simplified?.open ?? question.pinned, context);
  if (answer.status === "unknown") return answer;
  if (answer.status === "found") {
    return { ...answer, owners: simplified?.open.lift(answer.owners, simplified.owners) ?? answer.owners };
  }

  // A solver's "unsatisfiable" is confirmed without its formula, which also gives the conflict.
  const own = simplified ?? (await simplify(question, context));
  const { method, testimony } = answer;
  if ("status" in own && own.status === "none") return { ...own, method };
  const confirmed = "status" in own ? undefined : await own.confirmNone();
  if (!confirmed) throw new SolverError("wrong-answer", `${testimony}, but a fair orientation exists.`);
  return { status: "none", method, conflict: confirmed.conflict, ...(!confirmed.isProven && { testimony }) };
}

async function simplify(question: Question, context: Context): Promise<Answer | Simplified> {
  if (question.isOnGraph()) return propagate(question);
  const relaxed = flow(question);
  if (relaxed.status === "none" || !question.notion.rule.excludesFree) return relaxed;
  return (await import("./forcing/simplify.js")).forceChoices(question, context);
}

/** The agents who are not hubs may fail the local rule whatever the hubs take. */
export function conflictBesideHubs(question: Question, context: Context): Promise<Answer> | undefined {
  return question.hubs.length < question.graph.agentCount
    ? localRule(question.ignoringHubs(), { ...withoutChoices(context), ran: context.ran })
    : undefined;
}

/** A repair never sets a fixed chore aside, so it has no answer if those break the local rule by themselves. */
export async function conflictOfFixed(question: Question, { defaults }: Context): Promise<Answer | undefined> {
  if (!question.given) return undefined;
  const fixed = question.restrictedTo(select(question.graph.choreCount, (chore) => question.isGiven(chore)));
  const answer = await localRule(fixed, { budget: new Budget(), defaults });
  if (answer.status !== "none" || !answer.conflict) return undefined;
  const lift = (chores: Int32Array) => chores.map((chore) => fixed.graph.choreOrigins[chore]);
  return {
    ...answer,
    async conflict() {
      const conflict = await answer.conflict();
      return { ...conflict, chores: lift(conflict.chores), given: conflict.given && lift(conflict.given) };
    },
  };
}
