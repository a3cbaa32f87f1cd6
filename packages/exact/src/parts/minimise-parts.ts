import { allowance, counted, endAt, liftOwners, type Problem, type Subgraph } from "@efx-orient/model/internal";
import type { Question } from "../program/constraints.js";
import { type Incumbent, minimise } from "../program/minimise.js";
import type { Search } from "../search.js";
import { openParts } from "./split.js";

/**
 * Without hubs, agents who share no open chore do not affect each other. This minimises each part of the chores that
 * `owners` leaves open, fills `owners` in, and returns by how much the total may still exceed the optimum.
 */
export async function minimiseParts(
  problem: Problem,
  goal: Question["goal"],
  owners: Int32Array,
  startOf: (question: Question, part: Subgraph) => Incumbent,
  search: Search,
): Promise<bigint> {
  const { instance, graph, fairness, given } = problem;
  const parts = openParts(graph, owners);
  let gap = 0n;
  for (const [index, part] of parts.entries()) {
    const question: Question = {
      graph: part,
      fairness,
      hubs: new Int32Array(),
      goal,
      given: given && part.choreOrigins.map((chore, own) => (given[chore] < 0 ? -1 : part.ends[2 * own])),
      costAt: (end) =>
        instance.costs.units(endAt(instance, part.choreOrigins[end >> 1], part.agentOrigins[part.ends[end]])),
    };
    search.report?.(`part ${index + 1} of ${parts.length}, with ${counted(part.choreCount, "chore")}`);
    // One hard part must leave time for the larger ones after it.
    const budget = index === parts.length - 1 ? search.budget : search.budget.part(search.budget.remaining / 2);
    const accept = (partOwners: Int32Array) => meetsLocalRule(question, partOwners);
    const best = await minimise(question, startOf(question, part), accept, { ...search, budget });
    liftOwners(part, best.owners, owners);
    gap += best.value - best.lowerBound;
  }
  return gap;
}

export function meetsLocalRule({ graph, fairness }: Pick<Question, "graph" | "fairness">, owners: Int32Array): boolean {
  const [held, heldCostly] = [0, 1].map(() => new Int32Array(graph.agentCount));
  owners.forEach((owner, chore) => {
    if (owner < 0) return;
    held[owner]++;
    heldCostly[owner] += graph.costly[endAt(graph, chore, owner)];
  });
  return heldCostly.every(
    (count, agent) => count === 0 || (fairness === "efx0" ? held[agent] : count) <= allowance(fairness),
  );
}
