import type { Instance } from "@efx-orient/model";
import { invalid, quote } from "@efx-orient/model/internal";
import type { Attributes } from "../graph/attributes.js";
import { requireCount } from "../graph/counts.js";
import { EdgeList } from "../graph/edge-list.js";
import type { Reading } from "../options.js";
import { eachObject, type Json, JsonNumber, JsonObject, listOf, textOf } from "./tree.js";

const isScalar = (value?: Json): value is string | JsonNumber =>
  typeof value === "string" || value instanceof JsonNumber;

/** The graphs of NetworkX, d3, graphology, which has `key` for an id, and Cytoscape. */
export function readNodeLink(whole: JsonObject, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const root = withoutElements(whole);
  const isNetworkX = whole.has("multigraph") || whole.has("directed") || whole.has("links");
  graph.isUndirected = whole.get("directed") === false;
  const nodes: string[] = [];
  const wasNumber = new Map<string, boolean>();
  if (root.has("nodes")) {
    // Cytoscape draws a box round the nodes that name it as their parent.
    const boxes = new Set<string>();
    eachObject(root, "nodes", (item) => {
      const parent = item.has("data") ? unwrapped(item).get("parent") : undefined;
      if (isScalar(parent)) boxes.add(textOf(parent, "the parent"));
    });
    eachObject(root, "nodes", (item) => {
      const node = unwrapped(item);
      const id = nodeName(node.get("id") ?? node.get("key") ?? node.get("name"), "the node's id");
      const label = fieldsOf(node).find(([name, value]) => /^(label|name)$/.test(name) && isScalar(value))?.[1];
      const isNumber = node.get("id") instanceof JsonNumber;
      if (wasNumber.get(id) === !isNumber)
        throw invalid.clash(`${quote(id)} is the id of two nodes, as a number and as text. Rename one.`);
      wasNumber.set(id, isNumber);
      nodes.push(id);
      if (!boxes.has(id)) graph.nodes.declare(id, label ? textOf(label, "the label") : "");
    });
  }
  // NetworkX 1 and d3 give an end as a position in the list of nodes. That is clear only where no node is a number.
  // To Python, 1 and 1.0 are one node, which an edge may spell either way.
  const numbered = new Map(
    nodes.flatMap((name) => (/^-?\d/.test(name) && !Number.isNaN(Number(name)) ? [[Number(name), name]] : [])),
  );
  const nameOf = (end: Json | undefined, key: string) => {
    const name = nodeName(end, `"${key}"`);
    if (!(end instanceof JsonNumber) || wasNumber.has(name)) return name;
    return (numbered.size === 0 ? nodes[Number(name)] : numbered.get(Number(name))) ?? name;
  };
  const endOf = (edge: JsonObject, key: string, alias: string) => nameOf(edge.get(key) ?? edge.get(alias), key);
  for (const key of ["links", "edges"].filter((each) => root.has(each))) {
    eachObject(root, key, (item, place) => {
      const edge = unwrapped(item);
      const attributes = attributesOf(edge, graph);
      // NetworkX numbers the keys within each pair of nodes, so only a key that the user named is an id.
      const id = edge.get("key");
      if (typeof id === "string" || (id instanceof JsonNumber && !isNetworkX)) attributes.id ??= textOf(id, "the key");
      graph.addEdge({ source: endOf(edge, "source", "from"), target: endOf(edge, "target", "to"), attributes, place });
    });
  }
  return graph.build();
}

export function attributesOf(edge: JsonObject, { roles }: EdgeList): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of fieldsOf(edge).flatMap(withoutPairs)) {
    if (!/^(source|target|from|to|attributes)$/.test(name))
      roles.set(attributes, name, isScalar(value) ? textOf(value, name) : "");
  }
  return attributes;
}

/** NetworkX's `adjacency_data` has a list of edges for each node. It lists an undirected edge at both of its ends. */
function withLinks(root: JsonObject): JsonObject {
  const [nodes, lists] = ["nodes", "adjacency"].map((key) => listOf(root.get(key), quote(key)));
  requireCount("nodes", nodes.length, lists.length, root.place);
  const idOf = (item: Json) => (item instanceof JsonObject ? item.get("id") : undefined);
  const positions = new Map(nodes.map((node, at) => [nodeName(idOf(node), "the node's id"), at]));
  const links = lists.flatMap((list, at) =>
    listOf(list, "a node's adjacency").flatMap((item) => {
      const isSecond = Number(positions.get(nodeName(idOf(item), "the neighbour's id"))) < at;
      if (isSecond && root.get("directed") !== true) return [];
      const link = (item as JsonObject).set("source", idOf(nodes[at]) ?? null).set("target", idOf(item) ?? null);
      link.delete("id");
      return link;
    }),
  );
  return root.set("links", links);
}

/** Cytoscape keeps nodes and edges under "elements": in two lists, or mixed in one. */
function withoutElements(root: JsonObject): JsonObject {
  const elements = root.get("elements");
  if (root.has("links") || root.has("edges")) return root;
  if (root.has("adjacency")) return withLinks(root);
  if (elements instanceof JsonObject) return elements;
  const isEdge = (item: Json) => item instanceof JsonObject && unwrapped(item).has("source");
  const items = listOf(elements, '"elements"');
  return new JsonObject()
    .set(
      "nodes",
      items.filter((item) => !isEdge(item)),
    )
    .set("edges", items.filter(isEdge));
}

/** Cytoscape keeps all of an item under "data". */
function unwrapped(item: JsonObject): JsonObject {
  const data = item.get("data");
  return data instanceof JsonObject && !["id", "key", "name", "source"].some((key) => item.has(key)) ? data : item;
}

/** graphology nests an item's attributes. */
function fieldsOf(item: JsonObject): [string, Json][] {
  const nested = item.get("attributes");
  return Array.from(item).concat(nested instanceof JsonObject ? Array.from(nested) : []);
}

/** "costs": [3, 0], as in our own JSON, is a cost for each end. */
function withoutPairs([name, value]: [string, Json]): [string, Json][] {
  if (!Array.isArray(value) || !/^(costs?|utilit(y|ies))$/.test(name)) return [[name, value]];
  if (value.length !== 2) throw invalid.value(`${quote(name)} needs two numbers, for the source and the target.`);
  return value.map((each, end) => [`${name.startsWith("cost") ? "cost" : "utility"}_${"ab"[end]}`, each]);
}

/** NetworkX writes a tuple, such as a node of a grid, as a list. The parser has bounded its depth. */
function nodeName(id: Json | undefined, what: string): string {
  return Array.isArray(id) ? `(${id.map((part) => nodeName(part, what)).join(", ")})` : textOf(id, what);
}
