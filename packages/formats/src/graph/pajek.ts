import type { Instance } from "@efx-orient/model";
import { invalid, listed, quote, requireHeap, warning } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { looksNumeric } from "../text/words.js";
import type { Attributes } from "./attributes.js";
import { requireCount, requireWithinLimits } from "./counts.js";
import { EdgeList } from "./edge-list.js";
import { Lines } from "./lines.js";

const HEAP_FOR_A_VERTEX = 60;
/** What a project file holds beside its network. Each has a `*Vertices` of its own. */
const OTHER_OBJECTS = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

/** Batagelj and Mrvar's .net: the vertices with their labels, and then edges and arcs as pairs, lists or a matrix. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  Lines.read(bytes, "%", (lines) => {
    let section = "";
    let sizes: Sizes | undefined;
    const labels = new Map<number, string>();
    const leftOut = new Set<string>();
    let matrixRows = 0;
    let hasEdgeSection = false;
    const endSection = () => {
      if (section === "*matrix" && sizes)
        requireCount("rows in its matrix", sizes.firstMode || sizes.count, matrixRows);
      matrixRows = 0;
    };

    while (lines.next()) {
      if (lines.startsWith("*")) {
        endSection();
        section = lines.word("the section").toLowerCase();
        if (OTHER_OBJECTS.test(section)) leftOut.add(section);
        else if (section === "*network" && sizes)
          throw invalid.file("a second network starts here. Keep one in a file.");
        else if (section === "*vertices" && leftOut.size === 0) sizes = sizesIn(lines, sizes);
        else if (/^\*((edges|arcs)(list)?|matrix)$/.test(section)) hasEdgeSection = true;
        else if (!/^\*(network|description|vertices)$/.test(section))
          throw invalid.file(`${quote(section)} is no section of a Pajek network.`);
      } else if (leftOut.size > 0 && !/edges|arcs|matrix/.test(section)) continue;
      else if (!sizes) throw invalid.file('expected "*Vertices" with their number first.');
      else if (section === "*vertices") readVertex(lines, sizes, labels);
      else if (section === "*matrix") readMatrixRow(lines, sizes, matrixRows++, graph);
      else readEdges(lines, sizes, section.endsWith("list"), graph);
    }
    endSection();
    if (!sizes) throw invalid.file('there is no "*Vertices" in this Pajek file.');
    if (!hasEdgeSection && labels.size > 0) requireCount("vertices", sizes.count, labels.size);
    requireHeap(HEAP_FOR_A_VERTEX * sizes.count, "Reading this Pajek file");
    for (let vertex = 0; vertex < sizes.count; vertex++) graph.nodes.declare(String(vertex + 1), labels.get(vertex));
    if (leftOut.size > 0) reading.notices.push(warning("left-out", `Left out ${listed(Array.from(leftOut), quote)}.`));
  });
  return graph.build();
}

interface Sizes {
  readonly count: number;
  /** In a network of two modes, the vertices of the first. They are the rows of its matrix. */
  readonly firstMode: number;
}

function sizesIn(lines: Lines, earlier?: Sizes): Sizes {
  if (earlier) throw invalid.file("a second network starts here. Keep one in a file.");
  const count = lines.whole("the number of vertices");
  const firstMode = lines.hasWord() ? lines.whole("the number of vertices in the first mode") : 0;
  if (firstMode > count) throw invalid.clash("the first mode has more vertices than the network.");
  requireWithinLimits(count);
  return { count, firstMode };
}

/** What follows the label says how to draw the vertex. */
function readVertex(lines: Lines, { count }: Sizes, labels: Map<number, string>): void {
  const vertex = lines.vertex(count);
  if (labels.has(vertex)) throw invalid.repeat(`the vertex ${vertex + 1} is listed twice.`);
  labels.set(vertex, lines.hasWord() ? lines.word("the label") : "");
}

/** After two vertices may come a weight, and then pairs of a parameter and its value. A list has only vertices. */
function readEdges(lines: Lines, { count }: Sizes, isList: boolean, graph: EdgeList): void {
  const from = lines.vertex(count);
  while (isList && lines.hasWord()) {
    // igraph drops the sign of a vertex in a list.
    lines.skip("-");
    add(graph, lines, from, lines.vertex(count), []);
  }
  if (isList) return;
  const to = lines.vertex(count);
  const words: string[] = [];
  while (lines.hasWord()) words.push(lines.word("a parameter"));
  const parameters = words.length % 2 === 1 || looksNumeric(words[0] ?? "") ? ["weight"].concat(words) : words;
  if (parameters.length % 2 === 1)
    throw invalid.blank(`${quote(words[words.length - 1])} has no value, or is a number too many.`);
  add(graph, lines, from, to, parameters);
}

function readMatrixRow(lines: Lines, { count, firstMode }: Sizes, row: number, graph: EdgeList): void {
  if (row >= (firstMode || count)) throw invalid.clash("the matrix has more rows than there are vertices.");
  for (let column = firstMode; column < count; column++) {
    if (!lines.hasWord())
      throw invalid.clash(
        `this row of the matrix is cut short: it has ${column - firstMode} of ${count - firstMode} entries.`,
      );
    const value = lines.decimal(`the entry for vertex ${column + 1}`);
    if (value !== 0) add(graph, lines, row, column, ["weight", String(value)]);
  }
  lines.requireEnd("an entry for each vertex");
}

function add(graph: EdgeList, { line }: Lines, from: number, to: number, parameters: readonly string[]): void {
  const attributes: Attributes = {};
  for (let at = 0; at < parameters.length; at += 2)
    graph.roles.set(attributes, parameters[at] === "l" ? "label" : parameters[at], parameters[at + 1]);
  graph.addEdge({ source: String(from + 1), target: String(to + 1), attributes, place: () => ({ line }) });
}
