import { type Fairness, hypergraphOf } from "@efx-orient/model";
import type { Team } from "@efx-orient/model/internal/team";
import type { Program } from "../../textbook/highs.js";

/** The heaviest part is a whole number of these fractions, since CP-SAT takes nothing else. */
const FINENESS = 1e7;
const UNBOUNDED = 1e12;

/** About how many terms `lightestPlan` has. */
export function termCount({ instance }: Team, fairness: Fairness): number {
  return (fairness === "ef" ? 2 : 4) * instance.agentCount * instance.costs.values.length;
}

/**
 * The textbook program for the fair plan with the lightest heaviest part, for a team with whole costs above 0 and no
 * quotas. Column e says that the agent at end e takes its chore. For each pair, d = w_j · c_i(π_i) − w_i · v_i(π_j).
 * Envy-free is d ≤ 0. EFX0 is d ≤ w_j · c_i(e) for each e that i holds and j can do, and EF1 for one e of i's choice.
 */
export function lightestPlan(team: Team, fairness: Fairness): Program {
  const graph = hypergraphOf(team.instance);
  const costs = team.instance.costs.values;
  const totals = team.totals();
  const shareOf = (agent: number) => Number(team.shareOf(agent));
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const [lower, upper] = [Array.from(costs, () => 0), Array.from(costs, () => 1)];
  const newColumn = (least: number, most: number) => lower.push(least) && upper.push(most) - 1;
  const addRow = (terms: (readonly [column: number, weight: number])[], least: number, most: number) => {
    for (const [column, weight] of terms) if (indices.push(column)) values.push(weight);
    starts.push(indices.length);
    rowLower.push(least);
    rowUpper.push(most);
  };
  const over = (ends: Iterable<number>, weightAt: (end: number) => number) =>
    Array.from(ends, (end) => [end, weightAt(end)] as const);

  for (let chore = 0; chore < graph.choreCount; chore++) {
    const ends = Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at);
    addRow(
      over(ends, () => 1),
      1,
      1,
    );
  }
  const heaviest = newColumn(0, 2 * FINENESS);
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const own = graph.endsByAgent().of(agent);
    const parts = over(own, (end) => Math.round((FINENESS * costs[end]) / totals[agent] / shareOf(agent)));
    addRow(parts.concat([[heaviest, -1]]), -UNBOUNDED, 0);
    const leftOut = fairness === "ef1" ? Array.from(own, (end) => [newColumn(0, 1), end] as const) : [];
    for (const [column, end] of leftOut)
      addRow(
        [
          [column, 1],
          [end, -1],
        ],
        -UNBOUNDED,
        0,
      );
    addRow(
      leftOut.map(([column]) => [column, 1]),
      -UNBOUNDED,
      1,
    );

    for (let other = 0; other < graph.agentCount; other++) {
      if (other === agent) continue;
      const viewAt = (end: number) => costs[graph.endAt(graph.choreOf(end), agent)] ?? costs[end];
      const most = shareOf(other) * totals[agent];
      const difference = newColumn(-UNBOUNDED, fairness === "ef" ? 0 : most);
      const mine = over(own, (end) => shareOf(other) * costs[end]);
      const theirs = over(graph.endsByAgent().of(other), (end) => -shareOf(agent) * viewAt(end));
      const slack = leftOut.map(([column, end]) => [column, -shareOf(other) * costs[end]] as const);
      addRow(mine.concat(theirs, slack, [[difference, -1]]), 0, 0);
      for (const end of fairness === "ef" ? [] : own) {
        const allowed = fairness === "ef1" ? 0 : shareOf(other) * costs[end];
        if (graph.endAt(graph.choreOf(end), other) >= 0)
          addRow(
            [
              [difference, 1],
              [end, most],
            ],
            -UNBOUNDED,
            most + allowed,
          );
      }
    }
  }
  const colCost = new Float64Array(upper.length).fill(1, heaviest, heaviest + 1);
  return {
    colCost,
    colLower: Float64Array.from(lower),
    colUpper: Float64Array.from(upper),
    rowLower,
    rowUpper,
    starts,
    indices,
    values,
  };
}
