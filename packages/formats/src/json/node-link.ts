import type { Instance } from "@efx-orient/model";
import { type Attributes, EdgeList, setAttribute } from "../graph/edge-list.js";
import type { Reading } from "../options.js";
import { eachObject, type Json, JsonNumber, JsonObject, textOf } from "./tree.js";

/** NetworkX's node-link data and graphology's export. The latter has `key` for an id, and nests its attributes. */
export function readNodeLink(root: JsonObject, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const isNetworkX = root.has("multigraph") || root.has("directed") || root.has("links");
  graph.isUndirected = root.get("directed") === false;
  const nodes: string[] = [];
  if (root.has("nodes")) {
    eachObject(root, "nodes", (node) => {
      nodes.push(nodeName(node.get("id") ?? node.get("key") ?? node.get("name"), "the node's id"));
      graph.declareNode(nodes[nodes.length - 1]);
    });
  }
  // NetworkX 1 and d3 give an end as a position in the list of nodes. That is clear only where no node is a number.
  const hasPositions = nodes.every((name) => !/^\d+$/.test(name));
  const endOf = (edge: JsonObject, key: string) => {
    const end = edge.get(key);
    return (hasPositions && end instanceof JsonNumber && nodes[Number(end.text)]) || nodeName(end, `"${key}"`);
  };
  for (const key of ["links", "edges"].filter((each) => root.has(each))) {
    eachObject(root, key, (edge, place) => {
      const attributes: Attributes = {};
      const nested = edge.get("attributes");
      for (const [name, value] of Array.from(edge).concat(nested instanceof JsonObject ? Array.from(nested) : [])) {
        setAttribute(
          attributes,
          name,
          typeof value === "string" || value instanceof JsonNumber ? textOf(value, name) : "",
        );
      }
      // NetworkX numbers the keys within each pair of nodes, so only a key that the user named is an id.
      const id = edge.get("key");
      if (typeof id === "string" || (id instanceof JsonNumber && !isNetworkX)) attributes.id ??= textOf(id, "the key");
      graph.addEdge({
        source: endOf(edge, "source"),
        target: endOf(edge, "target"),
        attributes,
        place,
      });
    });
  }
  return graph.build();
}

/** NetworkX writes a tuple, such as a node of a grid, as a list. */
function nodeName(id: Json | undefined, what: string): string {
  return Array.isArray(id) ? `(${id.map((part) => textOf(part, what)).join(", ")})` : textOf(id, what);
}
