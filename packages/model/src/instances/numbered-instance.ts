import type { ChoreGraph } from "../graphs/graph.js";
import { invalid } from "../messages/errors.js";
import { InstanceBuilder } from "./builder.js";
import type { Instance } from "./instance.js";

export function isInstance(graph: ChoreGraph): graph is Instance {
  return Object(graph).costs !== undefined;
}

/** A bare graph, such as a subdivision's, gets its numbers as names and a cost of 1 at each costly end. */
export function asInstance(graph: ChoreGraph): Instance {
  if (isInstance(graph)) return graph;
  if (!ArrayBuffer.isView(Object(graph).ends))
    throw invalid.value("expected an instance. Make one with createInstance.");
  const { agentCount, choreCount, ends, costly } = graph;
  const builder = new InstanceBuilder(choreCount);
  for (let agent = 0; agent < agentCount; agent++) builder.declareAgent(String(agent));
  for (let end = 0; end < ends.length; end += 2) {
    builder.add(builder.chores.intern(String(end / 2)), ends[end], ends[end + 1], costly[end], costly[end + 1]);
  }
  return builder.build();
}
