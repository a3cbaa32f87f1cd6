import type { Instance } from "@efx-orient/model";
import { counted, invalid, note, quote, warning } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { requireCount, requireWithinLimits } from "./counts.js";
import { Lines } from "./lines.js";
import { countIfAllMirrored, mergeMirrors } from "./mirrors.js";
import { NumberedGraph } from "./numbered.js";

const HEADER = 'a header such as "p edge VERTICES EDGES"';

/** The graphs of the DIMACS challenges, with `e` or `a` before each edge, and those of PACE, with nothing. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  return Lines.read(bytes, "c", (lines) => {
    if (!lines.next() || lines.word("the header") !== "p") throw invalid.file(`expected ${HEADER}, before any edge.`);
    const header = { line: lines.line };
    const problem = lines.word("the kind of problem");
    if (/^(w?cnf|hs)$/.test(problem)) throw invalid.use(`"p ${problem}" is no graph. Expected ${HEADER}.`);
    // One-sided crossing minimisation gives the sizes of two sides, which are numbered on.
    const vertexCount = lines.whole("the number of vertices") + (problem === "ocr" ? lines.whole("the other side") : 0);
    const promised = lines.whole("the number of edges");
    // With a cutwidth after the sizes, a line for each vertex gives the order that has it.
    const hasOrder = problem === "ocr" && lines.hasWord() && lines.whole("the cutwidth") >= 0;
    lines.requireEnd(HEADER);
    requireWithinLimits(vertexCount, promised);
    const graph = new NumberedGraph(vertexCount, reading);

    let vertexLines = 0;
    for (; hasOrder && vertexLines < vertexCount && lines.next(); vertexLines++) {
      lines.vertex(vertexCount);
      lines.requireEnd("one vertex of the order");
    }
    while (lines.next()) {
      if (lines.startsWith("n") || lines.startsWith("v")) {
        vertexLines++;
        continue;
      }
      if (lines.startsWith("p")) throw invalid.file("a second header. A file holds one graph.");
      const kind = lines.startsWith("e") || lines.startsWith("a") ? lines.word("the kind of line") : "e";
      if (kind.length > 1) throw invalid.file(`${quote(kind)} starts no line of a graph. An edge is "e FROM TO".`);
      const [from, to] = [lines.vertex(vertexCount), lines.vertex(vertexCount)];
      if (problem === "min") for (const bound of ["the least flow", "the capacity"]) lines.decimal(bound);
      graph.add(from, to, lines.hasWord() ? lines.decimal("the weight") : undefined);
      lines.requireEnd("two vertices and a weight");
    }

    // Some files list each edge both ways, and count it once.
    const isTwice =
      promised < graph.edgeCount && countIfAllMirrored({ ends: graph.ends, agentCount: vertexCount }) === promised;
    if (!isTwice) requireCount("edges", promised, graph.edgeCount, header);
    const { notices } = reading;
    if (vertexLines > 0)
      notices.push(warning("left-out", `Left out ${counted(vertexLines, "line")} about single vertices.`));
    if (problem === "min") notices.push(warning("left-out", "Read each arc's cost, and left out its bounds."));
    if (!isTwice || reading.mergeMirrors) return graph.build();
    notices.push(
      note("merged-mirrors", "Each edge is listed both ways, and the header counts it once, so it is one chore."),
    );
    return mergeMirrors(graph.build());
  });
}
