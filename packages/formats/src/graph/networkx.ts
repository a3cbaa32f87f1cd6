import type { Instance } from "@efx-orient/model";
import { invalid, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import type { Attributes } from "./attributes.js";
import { EdgeList } from "./edge-list.js";
import { Lines } from "./lines.js";
import { attributesIn, namesIn, partsOfLine } from "./python.js";

/** What `write_edgelist` gives: two nodes on each line, and then a dictionary, a weight or nothing, as on the first. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  let shapeOfFirst: string | undefined;
  Lines.read(bytes, "#", (lines) => {
    while (lines.next()) {
      const [{ line }, text] = [lines, lines.rest()];
      const [start = text, delimiter = text.includes("\t") ? "\t" : " ", dictionary] = partsOfLine(text) ?? [];
      const names = namesIn(start, delimiter);
      const weight = dictionary === undefined && names.length === 3 ? names.pop() : undefined;
      const shape = dictionary ? "a dictionary" : weight ? "a weight" : "nothing";
      shapeOfFirst ??= shape;
      if (shape !== shapeOfFirst)
        throw invalid.file(
          `this edge has ${shape} after its nodes, but the first has ${shapeOfFirst}. The file may be cut off.`,
        );
      if (names.length !== 2)
        throw invalid.file(
          `${quote(start)} is not two nodes. If their names have spaces, write the list with delimiter="\\t".`,
        );
      const attributes: Attributes = dictionary ? attributesIn(dictionary, graph) : {};
      if (weight) graph.roles.set(attributes, "weight", weight);
      graph.addEdge({ source: names[0], target: names[1], attributes, place: () => ({ line }) });
    }
  });
  return graph.build();
}
