import type { Instance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { requireWithinLimits } from "./counts.js";
import { readOneLine } from "./graph6.js";
import { NumberedGraph } from "./numbered.js";

/** nauty's `multig -T`: the numbers of vertices and of joined pairs, and then each pair with its number of edges. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  reading.meansMirrors = true;
  return readOneLine(bytes, (lines) => {
    const graph = new NumberedGraph(lines.whole("the number of vertices"), reading);
    const pairCount = lines.whole("the number of pairs");
    const vertex = () => {
      const number = lines.whole(`a vertex of one of the ${pairCount} pairs`);
      if (number < graph.vertexCount) return number;
      throw invalid.value(`there is no vertex ${number}: the line has ${graph.vertexCount}, which count from 0.`);
    };
    for (let pair = 0; pair < pairCount; pair++) {
      const [from, to, count] = [vertex(), vertex(), lines.whole("a pair's number of edges")];
      requireWithinLimits(graph.vertexCount, graph.edgeCount + count);
      for (let copy = 0; copy < count; copy++) graph.add(from, to);
    }
    lines.requireEnd("what multig writes with -T, and without -V");
    return graph;
  });
}
