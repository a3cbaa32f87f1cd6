import type { Result } from "@efx-orient/model";
import { allowance, found, isFair, type Problem, select } from "@efx-orient/model/internal";
import { settle } from "@efx-orient/reduction/internal";
import { greatest } from "../bigints.js";
import { meetsLocalRule, minimiseParts } from "../parts/minimise-parts.js";
import { peel } from "../parts/peel.js";
import { constraintsOf, type Question, questionOf } from "../program/constraints.js";
import { type Incumbent, minimise, objectiveOf } from "../program/minimise.js";
import { satisfy } from "../program/satisfy.js";
import type { Search } from "../search.js";
import { freeCountsOf, repairByFlow, repairGreedily } from "./local-repair.js";

/**
 * The fewest chores to set aside so that the rest has a fair orientation. `atLeast` is what is known already: 1 when
 * the whole has none. Without hubs, the fixed chores alone must meet the local rule.
 */
export async function smallestRepair(
  problem: Problem,
  hubs: Int32Array,
  atLeast: number,
  search: Search,
): Promise<Result> {
  const { instance, graph, fairness, given } = problem;
  const question = questionOf(problem, hubs, "fewest-aside");
  const repaired = (owners: Int32Array, lowerBound: bigint, method: "flow" | "milp") => {
    const aside = select(owners.length, (chore) => owners[chore] < 0);
    const setAside = Array.from(aside, (chore) => instance.chores.at(chore));
    const bound = Math.max(Number(lowerBound), atLeast);
    return { ...found(problem, owners, method, true), setAside, lowerBound: bound, optimal: bound === aside.length };
  };

  if (hubs.length === 0 && fairness !== "efx0") {
    const owners = repairByFlow(graph, allowance(fairness), given);
    return repaired(owners, objectiveOf(question, owners), "flow");
  }
  if (hubs.length === 0) {
    const owners = peel(graph, fairness, () => true);
    const gap = await minimiseParts(problem, "fewest-aside", owners, startForEfx0, search);
    return repaired(owners, objectiveOf(question, owners) - gap, "milp");
  }

  const accept = (owners: Int32Array) => isFair(problem, owners);
  const start =
    given && !meetsLocalRule(problem, given)
      ? await satisfy(constraintsOf(question), accept, search)
      : {
          owners: fairness === "efx0" ? repairGreedily(graph, given) : repairByFlow(graph, allowance(fairness), given),
        };
  if (!("owners" in start)) return { ...start, fairness };
  const incumbent = { owners: start.owners, value: objectiveOf(question, start.owners), lowerBound: BigInt(atLeast) };
  const best = await minimise(question, incumbent, accept, search);
  return { ...repaired(best.owners, best.lowerBound, "milp"), ...(best.reason && { reason: best.reason }) };
}

/** Two lower bounds: EFX0 implies EF1, whose repair is exact; and an agent holds its free chores or one chore, no more. */
function startForEfx0(question: Question): Incumbent {
  const { graph, given } = question;
  const whole = settle(graph, "efx0", "finish");
  if (!whole.impasse) return { owners: whole.owners, value: 0n, lowerBound: 0n };
  const owners = repairGreedily(graph, given);
  const room = freeCountsOf(graph).reduce((total, free) => total + Math.max(free, 1), 0);
  const lowerBound = greatest([
    1n,
    objectiveOf(question, repairByFlow(graph, 1, given)),
    BigInt(graph.choreCount - room),
  ]);
  return { owners, value: objectiveOf(question, owners), lowerBound };
}
