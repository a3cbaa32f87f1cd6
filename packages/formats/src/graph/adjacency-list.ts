import type { Instance } from "@efx-orient/model";
import { invalid, note, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { headOf } from "../text/bytes.js";
import { decodeUtf8 } from "../text/encoding.js";
import type { Attributes } from "./attributes.js";
import { isByNetworkX } from "./by-networkx.js";
import { requireCount } from "./counts.js";
import { EdgeList } from "./edge-list.js";
import { Lines } from "./lines.js";
import { countIfAllMirrored, mergeMirrors } from "./mirrors.js";
import { attributesIn, namesIn } from "./python.js";

/** A line for each node, with its neighbours after it, and perhaps a colon or an arrow. NetworkX's form with several lines is read too. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const hasDictionaries = Lines.read(bytes, "#", (lines) => lines.next() && hasDictionary(lines));
  const sources = new Set<string>();
  Lines.read(bytes, "#", (lines) => {
    while (lines.next()) {
      const { line } = lines;
      const [source, ...targets] = namesIn(
        lines
          .rest()
          .replace(/\s#.*/, "")
          .replace(/^([^\s:]+?)\s*(?::|->)(?=\s|$)/, "$1"),
      );
      if (source === undefined) throw invalid.blank("the node is missing.");
      graph.nodes.add(source);
      sources.add(source);
      if (hasDictionaries) readNeighbourLines(lines, source, targets, graph);
      else for (const target of targets) addNeighbour(graph, source, target, {}, line);
    }
  });
  const instance = graph.build();
  if (isByNetworkX(decodeUtf8(headOf(bytes)))) requireOwnLines(instance, sources);
  return withMirrorsAsOne(instance, reading);
}

function requireOwnLines({ agents }: Instance, sources: ReadonlySet<string>): void {
  if (agents.length <= sources.size) return;
  const stray = Array.from(agents).find((name) => !sources.has(name)) ?? "";
  throw invalid.clash(
    `NetworkX gives each node a line, but ${quote(stray)} has none. The file is cut off, or its names have spaces. In that case, save it as GraphML.`,
  );
}

function hasDictionary(lines: Lines): boolean {
  do if (/\s\{.*\}$/.test(lines.rest())) return true;
  while (lines.next());
  return false;
}

/** The node's line has the number of its neighbours, and each of those has a line with a dictionary. */
function readNeighbourLines(lines: Lines, source: string, words: readonly string[], graph: EdgeList): void {
  const header = { line: lines.line };
  if (words.length !== 1 || !/^\d+$/.test(words[0]))
    throw invalid.file("expected a node and the number of its neighbours.");
  let count = 0;
  for (; count < Number(words[0]) && lines.next(); count++) {
    const text = lines.rest();
    const start = text.indexOf("{");
    const names = namesIn(text.slice(0, Math.max(start, 0)));
    if (names.length !== 1) throw invalid.file(`expected a neighbour of ${quote(source)} and a dictionary.`);
    addNeighbour(graph, source, names[0], attributesIn(text.slice(start), graph), lines.line);
  }
  requireCount("neighbours", Number(words[0]), count, header);
}

function addNeighbour(graph: EdgeList, source: string, target: string, attributes: Attributes, line: number): void {
  graph.nodes.add(target);
  graph.addEdge({ source, target, attributes, place: () => ({ line }) });
}

/** Lists in which every neighbour names the node in turn are those of an undirected graph. */
export function withMirrorsAsOne(instance: Instance, { notices, mergeMirrors: isAsked }: Reading): Instance {
  if (isAsked || instance.team || !countIfAllMirrored(instance)) return instance;
  notices.push(note("merged-mirrors", "Each edge is in the lists of both of its ends, and is one chore."));
  return mergeMirrors(instance);
}
