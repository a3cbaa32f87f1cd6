import type { Instance } from "@efx-orient/model";
import { counted, invalid, quote } from "@efx-orient/model/internal";
import { tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { requireWithinLimits } from "./counts.js";
import { Lines } from "./lines.js";
import { NumberedGraph } from "./numbered.js";

// McKay's graph6, sparse6 and digraph6, as nauty writes them. Each character holds six bits, above a bias.

const BIAS = 63;
/** As the first character of a size, it says that more follow. */
const LONGER = 63;

/** The bits of a line, from the highest of each character. */
class Bits {
  private at = 0;

  constructor(private readonly text: string) {}

  get left(): number {
    return 6 * this.text.length - this.at;
  }

  take(count: number): number {
    if (count > this.left) throw invalid.file("the line ends before the number of its vertices.");
    let value = 0;
    for (const stop = this.at + count; this.at < stop; this.at++) {
      const character = this.text.charCodeAt(Math.floor(this.at / 6)) - BIAS;
      value = 2 * value + ((character >> (5 - (this.at % 6))) & 1);
    }
    return value;
  }

  size(): number {
    const first = this.take(6);
    if (first !== LONGER) return first;
    const second = this.take(6);
    return second === LONGER ? this.take(36) : second * 2 ** 12 + this.take(12);
  }
}

/** nauty writes a graph on each line, and counts its vertices from 0. */
export function readOneLine(bytes: Uint8Array, readGraph: (lines: Lines) => NumberedGraph): Instance {
  return Lines.read(bytes, "", (lines) => {
    if (!lines.next()) throw invalid.file("the file is empty. Expected one graph on a line.");
    const graph = readGraph(lines);
    if (lines.next())
      throw invalid.file("a second graph starts here.", {}, [tip("For an answer to each line, use --batch.")]);
    return graph.build(String);
  });
}

export function read(bytes: Uint8Array, reading: Reading): Instance {
  return readOneLine(bytes, (lines) => {
    const [, mark, text] = /^(?:>>\w+6<<)?([:&]?)(.*)$/s.exec(lines.rest()) ?? [];
    if (text.startsWith(";"))
      throw invalid.file(
        "this is incremental sparse6, which only gives the changes from the line before. Rewrite the file with nauty's copyg -s.",
      );
    if (/^\d+ \d+( |$)/.test(text))
      throw invalid.file("this is no graph6. For the output of nauty's multig -T, use --format multig.");
    const stray = /[^?-~]/u.exec(text)?.[0];
    if (stray) throw invalid.file(`${quote(stray)} is no character of graph6 or sparse6.`);
    const bits = new Bits(text);
    const graph = new NumberedGraph(bits.size(), reading);
    if (mark === ":") readSparse(bits, graph);
    else readMatrix(bits, graph, mark === "&");
    reading.meansMirrors = mark !== "&";
    return graph;
  });
}

/** The upper triangle column by column, or for a directed graph all of each row. */
function readMatrix(bits: Bits, graph: NumberedGraph, isDirected: boolean): void {
  const { vertexCount } = graph;
  const [needed, found] = [
    Math.ceil((isDirected ? vertexCount ** 2 : (vertexCount * (vertexCount - 1)) / 2) / 6),
    bits.left / 6,
  ];
  if (needed !== found)
    throw invalid.clash(
      `with ${vertexCount} vertices, the edges take ${counted(needed, "character")}, but the line has ${found}.`,
    );
  for (let outer = 0; outer < vertexCount; outer++) {
    for (let inner = 0; inner < (isDirected ? vertexCount : outer); inner++) {
      if (bits.take(1) === 0) continue;
      if (isDirected) graph.add(outer, inner);
      else graph.add(inner, outer);
    }
    requireWithinLimits(vertexCount, graph.edgeCount);
  }
  if (bits.take(bits.left) !== 0)
    throw invalid.file("the last character has more edges than there are pairs of vertices.");
}

/** Each step has a bit that moves on to the next vertex, and a vertex: a higher one to jump to, or one to join. */
function readSparse(bits: Bits, graph: NumberedGraph): void {
  const { vertexCount } = graph;
  let width = 0;
  while (2 ** width < vertexCount) width++;
  for (let current = 0; bits.left > width && current < vertexCount; ) {
    current += bits.take(1);
    const other = bits.take(width);
    if (other > current) current = other;
    else if (current < vertexCount) graph.add(other, current);
  }
  if (bits.left >= 6) throw invalid.file("the line is cut off, or goes on past its last vertex.");
}
