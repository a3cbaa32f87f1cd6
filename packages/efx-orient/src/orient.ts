import {
  type Context,
  decide,
  forOptimising,
  found,
  notFound,
  optimality,
  Question,
  type Solution,
  wantsImproving,
  withProvenance,
} from "@efx-orient/exact/internal";
import type { Cheapest, Fairest, Found, Instance, Result } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { contextFor } from "./context.js";
import type { OrientOptions } from "./options.js";
import { cheapest } from "./questions/cheapest.js";
import { fairest } from "./questions/fairest.js";
import { improve } from "./questions/improve.js";

/**
 * Finds a fair orientation, which has passed the checker, or proves that none exists.
 * O(agents + chores) for EFX0, EFX− and EF1 on a graph without hubs. In general the problem is NP-complete.
 */
export function orient(
  instance: Instance,
  options: OrientOptions & { readonly minimize: "cost" },
): Promise<Result<Cheapest>>;
export function orient(
  instance: Instance,
  options: OrientOptions & { readonly fairness: "best" },
): Promise<Result<Fairest>>;
export function orient(instance: Instance, options?: OrientOptions): Promise<Result>;
export async function orient(instance: Instance, options: OrientOptions = {}): Promise<Result> {
  const { fairness, give, minimize } = options;
  const wantsBest = String(fairness).toLowerCase() === "best";
  const asked = Question.from(instance, { fairness: wantsBest || fairness === "best" ? "efx0" : fairness, give });
  if (minimize !== undefined && (minimize !== "cost" || instance.valuation)) {
    throw invalid.option('only "cost" can be minimized, on an instance whose costs add up.', { field: "minimize" });
  }
  const chosen = Object.assign(await contextFor(options), { improves: !minimize && wantsImproving(options) });
  const result = await (wantsBest ? orientFairest : orientAsAsked)(asked, chosen, options);
  return withProvenance(result, asked, chosen);
}

async function orientAsAsked(asked: Question, context: Context, options: OrientOptions): Promise<Result> {
  const answer = await decide(asked, context);
  return answer.status === "found"
    ? finish(asked, answer, context, options)
    : notFound(asked, answer, context, options);
}

async function orientFairest(asked: Question, chosen: Context, options: OrientOptions): Promise<Fairest> {
  const context = forOptimising(chosen, options);
  const { question, solution, stronger } = await fairest(asked, context);
  const result = await finish(question, solution, options.minimize ? context : chosen, options);
  const optimal = result.optimal !== false && stronger?.[1].status !== "unknown";
  return {
    ...result,
    optimal,
    ...(stronger && { stronger: await notFound(stronger[0], stronger[1], context, options) }),
  };
}

async function finish(question: Question, first: Solution, context: Context, options: OrientOptions): Promise<Found> {
  if (!options.minimize) return found(question, context.improves ? await improve(question, context, first) : first);
  const best = await cheapest(question, forOptimising(context, options), first);
  const { format } = question.instance.costs;
  const total = question.totalCost(best.owners);
  const isProven = best.lowerBound === total;
  return {
    ...found(question, { ...best, efficient: isProven }),
    totalCost: format(total),
    costLowerBound: format(best.lowerBound ?? 0n),
    ...optimality(best, isProven),
  };
}
