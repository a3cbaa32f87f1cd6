import type { ValuedGraph } from "../goods.js";

/**
 * The agents take turns to pick the best good that is left at their ends. That is EF1 unless owners are fixed: an agent
 * values each of its picks no less than any other agent's next one. O(ends · log ends).
 */
export function roundRobin({ graph, value }: ValuedGraph, given?: Int32Array): Int32Array {
  const owners = given?.slice() ?? new Int32Array(graph.choreCount).fill(-1);
  const wishesOf = (agent: number) =>
    Array.from(graph.endsByAgent().of(agent), (end) => ({ good: graph.choreOf(end), worth: value(end) })).sort(
      (x, y) => (x.worth === y.worth ? y.good - x.good : x.worth < y.worth ? -1 : 1),
    );
  const everyone = Array.from({ length: graph.agentCount }, (_, agent) => ({ agent, wishes: wishesOf(agent) }));
  // Nobody picks a worthless good while another agent could still use it.
  for (const least of [1n, 0n]) {
    for (let pickers = everyone; pickers.length > 0; ) {
      pickers = pickers.filter(({ agent, wishes }) => {
        while (wishes.length > 0 && owners[wishes[wishes.length - 1].good] >= 0) wishes.pop();
        const best = wishes.at(-1);
        if (best === undefined || best.worth < least) return false;
        owners[best.good] = agent;
        return true;
      });
    }
  }
  return owners;
}
