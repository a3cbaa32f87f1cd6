import type { GoodsFairness } from "@efx-orient/goods";
import { hypergraphOf, type Instance } from "@efx-orient/model";
import { byKey } from "@efx-orient/model/internal";
import { endsOf, OwnerProgram, type Term } from "./owner-program.js";

/**
 * The baseline for goods: HiGHS on the textbook integer program, with nothing from our own solvers. For all i ≠ j who
 * share a good, and each good e that j may hold, with M the value to i of what they share:
 * v_i(π_j) − v_i(e) ≤ v_i(π_i) + M · [j does not hold e]. Envy-freeness has one row, without e.
 */
export function solveGoodsTextbook(instance: Instance, fairness: GoodsFairness): Promise<Int32Array | undefined> {
  const graph = hypergraphOf(instance);
  const { values } = instance.costs;
  const program = new OwnerProgram(graph);
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const own = Array.from(graph.endsByAgent().of(agent)).filter((end) => values[end] > 0);
    const seen = own.flatMap((end) => endsOf(graph, graph.choreOf(end)).map((theirs): Term => [theirs, values[end]]));
    const mine = own.map((end): Term => [end, -values[end]]);
    for (const [other, shared] of byKey(seen, ([end]) => graph.agentAt[end])) {
      if (other === agent) continue;
      const envy = shared.concat(mine);
      const [valueAt, total] = [new Map(shared), shared.reduce((sum, [, value]) => sum + value, 0)];
      if (fairness === "ef") program.atMost(envy, 0);
      const droppable = fairness === "efx0" ? graph.endsByAgent().of(other) : fairness === "ef" ? [] : valueAt.keys();
      for (const end of droppable) program.atMost(envy.concat([[end, total]]), total + (valueAt.get(end) ?? 0));
    }
  }
  return program.solve();
}
