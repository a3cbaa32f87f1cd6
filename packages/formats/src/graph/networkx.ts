import type { Instance } from "@efx-orient/model";
import { invalid, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { EdgeList } from "./edge-list.js";
import { Lines } from "./lines.js";
import { attributesIn, namesIn } from "./python.js";

/** What `write_edgelist` gives by default: two nodes and a dictionary on each line. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  Lines.read(bytes, "#", (lines) => {
    while (lines.next()) {
      const [{ line }, text] = [lines, lines.rest()];
      const start = text.indexOf("{");
      if (start < 0)
        throw invalid.file("the dictionary is missing, which the other edges have. The file may be cut off.");
      const names = namesIn(text.slice(0, start));
      if (names.length !== 2) {
        throw invalid.file(
          `${quote(text.slice(0, start))} is not two nodes. If their names have spaces, write the list with delimiter="\\t".`,
        );
      }
      const [source, target] = names;
      graph.addEdge({ source, target, attributes: attributesIn(text.slice(start), graph), place: () => ({ line }) });
    }
  });
  return graph.build();
}
