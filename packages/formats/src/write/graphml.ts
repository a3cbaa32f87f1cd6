import type { Instance, Result } from "@efx-orient/model";
import { invalid, quote } from "@efx-orient/model/internal";
import { asEdge, viewChores } from "./chore-view.js";
import type { Nouns } from "./nouns.js";

/** What XML 1.0 has no way to write. */
const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\ufffe\uffff]/u;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\u2028]/gu, (character) => `&#${character.charCodeAt(0)};`);
}

/** Each edge keeps its first agent as its source. A result adds `owner`, or a `note`. */
export function graphml(instance: Instance, nouns: Nouns, result?: Result): Iterable<string> {
  for (const names of [instance.agents, instance.chores]) {
    for (const name of names) {
      if (NOT_IN_XML.test(name))
        throw invalid.use(`GraphML cannot hold the control character in ${quote(name)}. Rename it, or use JSON.`);
    }
  }
  return lines(instance, nouns, result);
}

function* lines(instance: Instance, { amount }: Nouns, result?: Result): Generator<string> {
  const key = (name: string, scope: string, type: string) =>
    `  <key id="${name}" for="${scope}" attr.name="${name}" attr.type="${type}"/>\n`;
  const data = (name: string, value?: string) => (value === undefined ? "" : `<data key="${name}">${value}</data>`);
  const agent = (number: number) => escapeXml(instance.agents.at(number));
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  yield key(`${amount}_a`, "edge", "double") + key(`${amount}_b`, "edge", "double");
  if (result)
    yield key("owner", "edge", "string") +
      key("note", "edge", "string") +
      key("status", "graph", "string") +
      key("fairness", "graph", "string");
  // Directed, so that other programs keep the source at the end that cost_a belongs to.
  yield `  <graph edgedefault="directed">${data("status", result?.status)}${data("fairness", result?.fairness)}\n`;
  for (let number = 0; number < instance.agentCount; number++) yield `    <node id="${agent(number)}"/>\n`;
  for (const view of viewChores(instance, result)) {
    const { id, ends, costs, heldAt, note } = asEdge(view);
    const outcome = data("owner", heldAt === undefined ? undefined : agent(ends[heldAt])) + data("note", note);
    yield `    <edge id="${escapeXml(id)}" source="${agent(ends[0])}" target="${agent(ends[1])}">${data(`${amount}_a`, costs[0])}${data(`${amount}_b`, costs[1])}${outcome}</edge>\n`;
  }
  yield "  </graph>\n</graphml>\n";
}
