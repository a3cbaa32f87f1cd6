import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { endsByAgent, isLoop } from "@efx-orient/model/internal";
import { FormulaBuilder } from "@efx-orient/sat/internal";
import { ladder } from "./at-most-one.js";
import { defineReduction, type Reduced, type Reduction } from "./reduction.js";

/** The local rule, clause for clause. Variable c + 1 is true when chore c goes to its first end. O(agents + chores). */
export const direct: Reduction = defineReduction("direct", reduceDirectly);

function takes(end: number): number {
  return end & 1 ? -(end >> 1) - 1 : (end >> 1) + 1;
}

function reduceDirectly(graph: ChoreGraph, fairness: Fairness): Reduced {
  const { agentCount, choreCount, ends, costly } = graph;
  const builder = new FormulaBuilder(choreCount);
  for (let chore = 0; chore < choreCount; chore++) if (isLoop(graph, chore)) builder.addClause([takes(2 * chore)]);

  const { starts, members } = endsByAgent(graph);
  const exclusive = new Int32Array(choreCount + 1);
  for (let agent = 0; agent < agentCount; agent++) {
    const [first, last] = [starts[agent], starts[agent + 1]];
    let count = 0;
    for (let at = first; at < last; at++) if (costly[members[at]]) exclusive[count++] = takes(members[at]);
    if (fairness === "efx0" && count > 0 && count < last - first) {
      const holdsFree = builder.newVariable();
      for (let at = first; at < last; at++) if (!costly[members[at]]) builder.addBinary(-takes(members[at]), holdsFree);
      exclusive[count++] = holdsFree;
    }
    ladder(builder, exclusive, count);
  }
  return {
    formula: builder.build(),
    decode: (model) => new Int32Array(choreCount).map((_, chore) => ends[2 * chore + 1 - model[chore + 1]]),
  };
}
