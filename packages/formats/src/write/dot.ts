import type { Instance, Result } from "@efx-orient/model";
import { asEdge, viewChores } from "./chore-view.js";
import type { Nouns } from "./nouns.js";

/** Graphviz takes a name that starts with % for one of its own. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]|^%/g, "\\$&")}"`;
}

/** Each edge keeps its first agent as its tail. A result adds `owner` with an arrow towards it, or a `note`. */
export function* dot(instance: Instance, { item, amount }: Nouns, result?: Result): Generator<string> {
  const agent = (number: number) => quoted(instance.agents.at(number));
  yield `graph ${item}s {\n`;
  if (result) yield `  status="${result.status}"; fairness="${result.fairness}";\n`;
  for (let number = 0; number < instance.agentCount; number++) yield `  ${agent(number)};\n`;
  for (const view of viewChores(instance, result)) {
    const { id, ends, costs, heldAt, note } = asEdge(view);
    const owner =
      heldAt === undefined ? "" : `, owner=${agent(ends[heldAt])}, dir=${heldAt === 0 ? "back" : "forward"}`;
    const mark = note ? `, note="${note}", style=${note === "conflict" ? "bold, color=red" : "dotted"}` : "";
    yield `  ${agent(ends[0])} -- ${agent(ends[1])} [id=${quoted(id)}, label=${quoted(id)}, ${amount}_a="${costs[0]}", ${amount}_b="${costs[1]}"${owner}${mark}];\n`;
  }
  yield "}\n";
}
