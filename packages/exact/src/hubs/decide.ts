import { isFair, type Problem } from "@efx-orient/model/internal";
import { constructions } from "../pair/construct.js";
import { itemsOf } from "../pair/pair.js";
import { packPair } from "../pair/two-agents.js";
import { constraintsOf, questionOf } from "../program/constraints.js";
import { satisfy } from "../program/satisfy.js";
import type { Decision, Search } from "../search.js";
import { isTooHeavy } from "./counting-bound.js";

/** Decides an instance with hubs, exactly. `shortcuts` allows the counting bound before the general search. */
export async function decideWithHubs(
  problem: Problem,
  hubs: Int32Array,
  search: Search,
  shortcuts: boolean,
): Promise<Decision> {
  if (shortcuts && isTooHeavy(problem)) {
    const reason =
      "To envy nobody, each agent can carry little more than an equal share of what its own chores cost. Even if every chore goes to the end where it uses the least of such a share, the shares do not hold them all.";
    return { status: "none", method: "counting", reason };
  }
  const decision = problem.instance.agentCount === 2 ? await decidePair(problem, search) : undefined;
  return (
    decision ?? satisfy(constraintsOf(questionOf(problem, hubs, "any")), (owners) => isFair(problem, owners), search)
  );
}

/** `undefined` when the lists would not fit in memory. */
async function decidePair(problem: Problem, { budget, report }: Search): Promise<Decision | undefined> {
  const items = itemsOf(problem);
  for (const owners of constructions(items)) {
    if (isFair(problem, owners)) return { status: "found", method: "construction", owners };
  }
  report?.("comparing the splits between two agents");
  const packing = await packPair(problem, items, budget);
  if (packing === "too-large") return undefined;
  if (packing === "stopped") return { status: "unknown", reason: budget.reason };
  if (packing !== "impossible") return { status: "found", method: "knapsack", owners: packing };
  const reason =
    "Every split of the chores between the two agents was covered, as a knapsack problem in exact arithmetic, and each leaves one of them with too much.";
  return { status: "none", method: "knapsack", reason };
}
