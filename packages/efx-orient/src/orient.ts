import { findHubs, InputError, type Instance, type Result } from "@efx-orient/model";
import { createProblem } from "@efx-orient/model/internal";
import { decide, loadExact } from "./decide.js";
import { fairest } from "./fairest.js";
import { forOptimising, type OrientOptions, searchOf, settingsOf } from "./options.js";

/**
 * Finds a fair orientation, which has passed the checker, or proves that none exists.
 * O(agents + chores) for EFX0, EFX− and EF1 without hubs. With hubs the problem is NP-complete.
 */
export async function orient(instance: Instance, options: OrientOptions = {}): Promise<Result> {
  const { fairness, give, minimize } = options;
  const wantsBest = String(fairness).toLowerCase() === "best";
  const problem = createProblem(instance, {
    fairness: wantsBest ? "efx0" : (fairness as Exclude<typeof fairness, "best">),
    give,
  });
  if (minimize !== undefined && (minimize !== "cost" || instance.valuation)) {
    throw new InputError('only "cost" can be minimized, on an instance whose costs add up.', { field: "minimize" });
  }
  const settings = wantsBest ? forOptimising(settingsOf(options)) : settingsOf(options);
  const result = await (wantsBest ? fairest : decide)(problem, settings);
  if (result.status !== "found" || !minimize) return result;

  const reached = { ...problem, fairness: result.fairness };
  const cheap = await (await loadExact()).cheapest(
    reached,
    findHubs(instance),
    result,
    searchOf(forOptimising(settings)),
  );
  return { ...result, ...cheap, optimal: cheap.optimal && result.optimal !== false };
}
