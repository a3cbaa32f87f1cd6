import type { Found } from "@efx-orient/model";
import { found, isFair, isLoop, type Problem, type Subgraph, select } from "@efx-orient/model/internal";
import { minimiseParts } from "./parts/minimise-parts.js";
import { peel } from "./parts/peel.js";
import { type Question, questionOf } from "./program/constraints.js";
import { type Incumbent, minimise, objectiveOf } from "./program/minimise.js";
import type { Search } from "./search.js";

/** The fair orientation of least total cost, starting from the fair one in `first`. */
export async function cheapest(problem: Problem, hubs: Int32Array, first: Found, search: Search): Promise<Found> {
  const { instance, graph, fairness } = problem;
  const question = questionOf(problem, hubs, "least-cost");
  const start = first.orientation.owners;
  let owners = start;
  let gap = 0n;
  if (hubs.length > 0 && instance.agentCount > 1) {
    const best = await minimise(question, incumbentAt(question, start), (each) => isFair(problem, each), search);
    owners = best.owners;
    gap = best.value - best.lowerBound;
  } else if (instance.agentCount > 1) {
    const { values, units } = instance.costs;
    const isCheaper = (end: number) =>
      values[end] === values[end ^ 1] ? units(end) <= units(end ^ 1) : values[end] < values[end ^ 1];
    owners = peel(graph, fairness, (end) => isLoop(graph, end >> 1) || isCheaper(end));
    const startOf = (part: Question, { choreOrigins, agentOrigins, ends, choreCount }: Subgraph) => {
      const heldAt = (chore: number) => 2 * chore + +(agentOrigins[ends[2 * chore]] !== start[choreOrigins[chore]]);
      return incumbentAt(
        part,
        select(choreCount, () => true).map((chore) => ends[heldAt(chore)]),
      );
    };
    gap = await minimiseParts(problem, "least-cost", owners, startOf, search);
  }
  const totalCost = instance.costs.format(objectiveOf(question, owners));
  return { ...found(problem, owners, "milp"), totalCost, optimal: gap === 0n };
}

/** No orientation, fair or not, beats giving each open chore to its cheaper end. */
function incumbentAt(question: Question, owners: Int32Array): Incumbent {
  const { graph, given, costAt } = question;
  const cheaperEnds = owners.map((owner, chore) =>
    given && given[chore] >= 0 ? owner : graph.ends[2 * chore + +(costAt(2 * chore + 1) < costAt(2 * chore))],
  );
  return { owners, value: objectiveOf(question, owners), lowerBound: objectiveOf(question, cheaperEnds) };
}
