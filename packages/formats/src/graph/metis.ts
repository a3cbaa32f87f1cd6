import type { Instance } from "@efx-orient/model";
import { invalid, warning } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { requireCount, requireWithinLimits } from "./counts.js";
import { Lines } from "./lines.js";
import { firstUnmirrored, mirrorsOf } from "./mirrors.js";
import { NumberedGraph } from "./numbered.js";

/** METIS and Chaco: a line for each vertex with its neighbours, so that each edge is listed at both of its ends. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  return Lines.read(bytes, "%", (lines) => {
    if (!lines.next()) throw invalid.file("the line with the numbers of vertices and edges is missing.");
    const header = { line: lines.line };
    const [vertexCount, promised] = [lines.whole("the number of vertices"), lines.whole("the number of edges")];
    const format = String(lines.hasWord() ? lines.whole("the format") : 0).padStart(3, "0");
    if (!/^[01]{3}$/.test(format)) throw invalid.value(`the format must be up to three digits 0 or 1, not ${format}.`);
    const [hasSizes, hasVertexWeights, hasEdgeWeights] = Array.from(format, (digit) => digit === "1");
    const weightCount = (lines.hasWord() && lines.whole("the number of weights for a vertex")) || 1;
    lines.requireEnd("the numbers of vertices and edges, the format, and the number of weights");
    requireWithinLimits(vertexCount, promised);
    const graph = new NumberedGraph(vertexCount, reading);

    const ownNumbers = +hasSizes + (hasVertexWeights ? weightCount : 0);
    const lineOf: number[] = [];
    // A vertex without an edge has an empty line.
    while (lines.next(lineOf.length < vertexCount)) {
      const vertex = lineOf.push(lines.line) - 1;
      if (vertex >= vertexCount) continue;
      for (let at = 0; at < ownNumbers; at++) lines.decimal("the vertex's weight");
      while (lines.hasWord())
        graph.add(vertex, lines.vertex(vertexCount), hasEdgeWeights ? lines.decimal("the edge's weight") : undefined);
    }
    requireCount("vertices, each on a line that may be empty", vertexCount, lineOf.length, header);

    const mirrors = requireMirrors(graph, lineOf);
    const isFirst = (edge: number) => mirrors[edge] < 0 || mirrors[edge] > edge;
    requireCount(
      "edges",
      promised,
      mirrors.reduce((count, _, edge) => count + +isFirst(edge), 0),
      header,
    );
    if (ownNumbers > 0) reading.notices.push(warning("left-out", "Left out the weights of the vertices."));
    return graph.build(undefined, isFirst);
  });
}

function requireMirrors(graph: NumberedGraph, lineOf: readonly number[]): Int32Array {
  const { ends } = graph;
  const mirrors = mirrorsOf(ends, graph.vertexCount);
  const refuse = (edge: number, fault: string) => {
    const [from, to] = ends.subarray(2 * edge);
    return invalid.clash(
      `vertex ${from + 1} lists ${to + 1}, but on line ${lineOf[to]}, ${to + 1} ${fault}. METIS has each edge at both of its ends.`,
      { line: lineOf[from] },
    );
  };
  const lone = firstUnmirrored(ends, mirrors);
  if (lone >= 0) throw refuse(lone, "does not list it");
  const unequal = mirrors.findIndex((mirror, edge) => mirror > edge && graph.costOf(edge) !== graph.costOf(mirror));
  if (unequal >= 0) throw refuse(unequal, "gives that edge another weight");
  return mirrors;
}
