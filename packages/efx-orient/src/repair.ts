import { findHubs, type Instance, type Result } from "@efx-orient/model";
import { createProblem, type Problem } from "@efx-orient/model/internal";
import { decide, decideLocally, loadExact, noneFrom } from "./decide.js";
import { forOptimising, type Options, searchOf, settingsOf } from "./options.js";

/**
 * Sets aside the fewest chores so that the rest has a fair orientation. When time runs out (30 seconds by default) it
 * returns the best repair so far, with `optimal: false`. Fixed chores are never set aside, so only they can cause "none".
 */
export async function repair(instance: Instance, options: Options = {}): Promise<Result> {
  const problem = createProblem(instance, options);
  const settings = forOptimising(settingsOf(options));
  const { budget } = settings;
  const whole = await decide(problem, { ...settings, explain: false, budget: budget.part(budget.remaining / 3) });
  if (whole.status === "found") return { ...whole, setAside: [], lowerBound: 0, optimal: true };

  const exact = await loadExact();
  const hubs = findHubs(instance);
  if (problem.given && hubs.length === 0 && !exact.meetsLocalRule(problem, problem.given)) {
    const fixed = await decideLocally(onlyFixed(problem, problem.given), settingsOf({}));
    if (fixed.status === "none") return noneFrom(problem, fixed, settings);
  }
  return exact.smallestRepair(problem, hubs, +(whole.status === "none"), searchOf(settings));
}

/** Moves the other chores, as free ones, to an extra agent. They keep their numbers and can be part of no conflict. */
function onlyFixed(problem: Problem, given: Int32Array): Problem {
  const { agentCount, choreCount, ends, costly } = problem.graph;
  const graph = {
    agentCount: agentCount + 1,
    choreCount,
    ends: ends.map((agent, end) => (given[end >> 1] < 0 ? agentCount : agent)),
    costly: costly.map((isCostly, end) => (given[end >> 1] < 0 ? 0 : isCostly)),
  };
  return { ...problem, graph };
}
