import type { Instance, Plan } from "@efx-orient/model";
import type { PlanOptions } from "./options.js";
import { runPlan } from "./run.js";

/**
 * Divides a team's chores under the team's comparison, with its shares and quotas. By default the work is bounded, and
 * the plan has the strongest notion that was reached. With `fairness`, each week is decided exactly, after those before it.
 */
export async function plan(instance: Instance, options: PlanOptions = {}): Promise<Plan> {
  return (await runPlan(instance, options)).result;
}
