import { hypergraphOf } from "../graphs/hypergraph.js";
import { InstanceBuilder } from "../instances/builder.js";
import type { Instance } from "../instances/instance.js";
import { rowsOf } from "../instances/rows.js";
import { parseDecimal } from "../values/costs.js";

/** The instance in which every chore needs this many people. It is the same object if they all do already. */
export function withPeople(instance: Instance, people: number): Instance {
  const rows = rowsOf(instance);
  if (rows.every((row) => row.people === people)) return instance;
  const graph = hypergraphOf(instance);
  const builder = new InstanceBuilder(instance.choreCount);
  for (const name of instance.agents) builder.declareAgent(name);
  const { values, isRounded, text } = instance.costs;
  for (const row of rows) {
    const [start, stop] = [graph.start(row.first), graph.stop(row.first)];
    const costs = Array.from(values.subarray(start, stop), (cost, at) =>
      isRounded ? parseDecimal(text(start + at)) : cost,
    );
    builder.addRow({ ...row, people }, graph.agentAt.subarray(start, stop), costs);
  }
  builder.addTerms(instance.team ?? {});
  return builder.build();
}
