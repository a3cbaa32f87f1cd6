import type { Instance } from "@efx-orient/model";
import { note, WORDS } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import { withMirrorsAsOne } from "../graph/adjacency-list.js";
import { EdgeList } from "../graph/edge-list.js";
import type { Reading } from "../options.js";
import type { Dictionaries } from "./dictionaries.js";
import { attributesOf } from "./node-link.js";
import { type Json, JsonNumber, JsonObject } from "./tree.js";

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

const isObject = (value: Json): value is JsonObject => value instanceof JsonObject;

/** NetworkX's dictionary of dictionaries: for each node, an object for each of its neighbours. */
export function isEdgeDictionaries(root: Dictionaries): boolean {
  const rows = Array.from(root.values());
  const isRow = (row: Json) => isObject(row) && Array.from(row).every(([key, edge]) => root.has(key) && isObject(edge));
  return rows.every(isRow) && rows.some((row) => isObject(row) && row.size > 0);
}

/**
 * Reads those of multigraphs, which have an object for each parallel edge, and those of directed graphs. A simple graph
 * that has each edge at both ends is left to `readDictionaries`, as an adjacency matrix.
 */
export function readEdgeDictionaries(root: Dictionaries, reading: Reading): Instance | undefined {
  if (reading.layout || !isEdgeDictionaries(root)) return undefined;
  const rows = root as ReadonlyMap<string, ReadonlyMap<string, JsonObject>>;
  const pairs = Array.from(rows).flatMap(([source, row]) =>
    Array.from(row, ([target, data]) => ({ source, target, data })),
  );
  const isMulti = pairs.every(({ data }) => data.size > 0 && Array.from(data.values()).every(isObject));
  const isPlain = ({ source, target, data }: (typeof pairs)[number]) =>
    rows.get(target)?.has(source) && (data.size === 0 || data.has("cost") || data.has("weight"));
  if (!isMulti && !reading.columns && pairs.every(isPlain)) return undefined;

  const graph = new EdgeList(reading);
  for (const key of root.keys()) graph.nodes.declare(key);
  for (const { source, target, data } of pairs) {
    for (const edge of isMulti ? Array.from(data.values()).filter(isObject) : [data])
      graph.addEdge({ source, target, attributes: attributesOf(edge, graph), place: () => edge.place });
  }
  return withMirrorsAsOne(graph.build(), reading);
}
