import { Question } from "@efx-orient/exact/internal";
import type { Instance, PlanResult } from "@efx-orient/model";
import { notionOf, Team, unitWarnings } from "@efx-orient/model/internal";
import { contextOf, wantsImproving } from "./context.js";
import type { PlanOptions } from "./options.js";
import { insist, keepQuotas, strongestPlan } from "./questions/plan.js";
import { found, notFound } from "./result.js";

/**
 * Divides a team's chores under the team's comparison, with its shares and quotas. By default the work is bounded, and
 * the plan has the strongest notion that was reached. With `fairness`, that notion is decided exactly.
 */
export async function plan(instance: Instance, options: PlanOptions = {}): Promise<PlanResult> {
  const team = new Team(instance, options);
  const asked = Question.from(team.instance, options, team.comparison());
  const context = contextOf(options);
  const about = { comparison: "team", instance: team.instance, warnings: unitWarnings(team.instance) } as const;
  const kept = await keepQuotas(asked, context);
  const start = kept.status === "found" ? kept : undefined;
  const [question, answer] =
    options.fairness !== undefined && kept.status !== "none"
      ? [asked, await insist(asked, context, start, wantsImproving(options))]
      : start
        ? await strongestPlan(asked, context, start)
        : [asked, kept];
  const result =
    answer.status === "found" ? found(question, answer) : await notFound(question, answer, context, options);
  const isEnvyFree = result.status === "found" && result.envyFree;
  return { ...result, ...about, guarantee: asked.comparison.guarantee(isEnvyFree ? notionOf("ef") : question.notion) };
}
