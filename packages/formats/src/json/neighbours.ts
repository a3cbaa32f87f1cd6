import type { Instance } from "@efx-orient/model";
import { note, WORDS } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import { withMirrorsAsOne } from "../graph/adjacency-list.js";
import { EdgeList } from "../graph/edge-list.js";
import type { Reading } from "../options.js";
import type { Dictionaries } from "./dictionaries.js";
import { type Json, JsonNumber } from "./tree.js";

const nameOf = (item: Json) => (item instanceof JsonNumber ? item.text : typeof item === "string" ? item : undefined);

/**
 * NetworkX's dictionary of lists, if that is what this is. Numbered agents with as many costs each could pass for it
 * too, so those lists must also name each other in turn.
 */
export function readNeighbours(root: Dictionaries, reading: Reading): Instance | undefined {
  const lists = new Map<string, string[]>();
  for (const [key, items] of root) {
    const names = Array.isArray(items) ? items.map(nameOf) : [undefined];
    if (!names.every((name) => name !== undefined && root.has(name))) return undefined;
    lists.set(key, names as string[]);
  }
  const all = Array.from(lists.values());
  const mayBeCosts = all.every((names) => names.length === all[0].length && names.every((name) => /^\d+$/.test(name)));
  const answers = ([key, names]: [string, string[]]) =>
    new Set(names).size === names.length && names.every((name) => name !== key && lists.get(name)?.includes(key));
  if (reading.layout ? reading.layout !== "adjacency" : mayBeCosts && !Array.from(lists).every(answers))
    return undefined;

  const graph = new EdgeList({ ...reading, layout: undefined });
  for (const key of lists.keys()) graph.nodes.declare(key);
  for (const [source, targets] of lists) {
    for (const target of targets) graph.addEdge({ source, target, attributes: {}, place: () => ({ field: source }) });
  }
  const other = mayBeCosts && offer("If the numbers are costs, use", { layout: "agent-rows" });
  reading.notices.push(
    note("read-as-adjacency", `Read each key as ${WORDS.anAgent}, with the list of its neighbours.`, [other]),
  );
  return withMirrorsAsOne(graph.build(), reading);
}
