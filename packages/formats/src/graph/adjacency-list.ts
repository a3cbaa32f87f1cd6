import type { Instance } from "@efx-orient/model";
import { invalid, locate, note, quote, warning } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { headOf } from "../text/bytes.js";
import { decodeUtf8 } from "../text/encoding.js";
import type { Attributes } from "./attributes.js";
import { isByNetworkX } from "./by-networkx.js";
import { requireCount } from "./counts.js";
import { EdgeList } from "./edge-list.js";
import { Lines } from "./lines.js";
import { countIfAllMirrored, mergeMirrors } from "./mirrors.js";
import { attributesIn, namesByHand, namesIn, partsOfLine } from "./python.js";

interface Line {
  readonly line: number;
  readonly text: string;
}

/** A line for each node, with its neighbours after it, and perhaps a colon or an arrow. NetworkX's form with several lines is read too. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const lines: Line[] = [];
  Lines.read(bytes, "#", (all) => {
    while (all.next()) lines.push({ line: all.line, text: all.rest() });
  });
  const isWritten = isByNetworkX(decodeUtf8(headOf(bytes)));
  const hasDictionaries = lines.some(({ text }) => partsOfLine(text));
  const delimiter = isWritten && !hasDictionaries ? delimiterOf(lines) : undefined;
  const sources =
    hasDictionaries || (isWritten && countsNone(lines, delimiter, reading))
      ? readSeveralLines(lines, graph)
      : readSingleLines(lines, isWritten ? (text) => namesIn(text, delimiter ?? " ") : splitByHand, graph);
  const instance = graph.build();
  if (!isWritten) return withMirrorsAsOne(instance, reading);
  // NetworkX writes an undirected edge once, so any mirrors are arcs.
  requireOwnLines(instance, new Set(sources));
  return instance;
}

const splitByHand = (text: string) =>
  namesByHand(text.replace(/\s(#|%\s).*/, "").replace(/^([^\s:]+?)\s*(?::|->|--)(?=\s|$)/, "$1"));

/** NetworkX uses one delimiter. Under the right one, each node has one line, and each neighbour is a node. */
function delimiterOf(lines: readonly Line[]): string | undefined {
  const fits = (delimiter: string) => {
    if (!lines.some(({ text }) => text.includes(delimiter))) return false;
    const rows = lines.map(({ text }) => namesIn(text, delimiter));
    const sources = new Set(rows.map(([source]) => source));
    return (
      sources.size === rows.length &&
      rows.some((row) => row.length > 1) &&
      rows.every((row) => row.every((name) => sources.has(name)))
    );
  };
  return ["\t", " ", ",", ";", "|"].find(fits);
}

function readSingleLines(lines: readonly Line[], split: (text: string) => string[], graph: EdgeList): string[] {
  return lines.map(({ line, text }) => {
    const [source, ...targets] = split(text);
    if (source === undefined) throw invalid.blank("the node is missing.", { line });
    graph.nodes.add(source);
    for (const target of targets) addNeighbour(graph, source, target, {}, line);
    return source;
  });
}

const NODE_AND_COUNT = /^(.+?)(?:[,;|]\s?|\s+)(\d+)$/;

/** Without an edge, the form with several lines has no dictionary to show it: each node is followed by a 0. */
function countsNone(lines: readonly Line[], delimiter: string | undefined, { notices }: Reading): boolean {
  const countIn = (text: string) =>
    delimiter ? namesIn(text, delimiter).slice(1).join() : NODE_AND_COUNT.exec(text)?.[2];
  if (!lines.every(({ text }) => countIn(text) === "0")) return false;
  const message =
    'Each line was read as a node with 0 neighbours. In the form with one line for each node, it would be an edge to the node "0". If that is meant, save the graph as GraphML.';
  if (delimiter) notices.push(warning("maybe-no-edges", message));
  return true;
}

/** A node's line has the number of its neighbours, and each of those has a line with a dictionary. */
function readSeveralLines(lines: readonly Line[], graph: EdgeList): string[] {
  const sources: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const header = { line: lines[at].line };
    const [, source, count] = NODE_AND_COUNT.exec(lines[at++].text) ?? [];
    if (!source) throw invalid.file("expected a node and the number of its neighbours.", header);
    graph.nodes.add(source);
    sources.push(source);
    const own = lines.slice(at, at + Number(count));
    requireCount("neighbours", Number(count), own.length, header);
    for (const { line, text } of own) {
      const [target, , dictionary = ""] = partsOfLine(text) ?? [];
      if (!target) throw invalid.file(`expected a neighbour of ${quote(source)} and a dictionary.`, { line });
      try {
        addNeighbour(graph, source, target, attributesIn(dictionary, graph), line);
      } catch (error) {
        throw locate(error, { line });
      }
    }
    at += own.length;
  }
  return sources;
}

function requireOwnLines({ agents }: Instance, sources: ReadonlySet<string>): void {
  if (agents.length <= sources.size) return;
  const stray = Array.from(agents).find((name) => !sources.has(name)) ?? "";
  throw invalid.clash(
    `NetworkX gives each node a line, but ${quote(stray)} has none. The file is cut off, or its names have spaces. In that case, save it as GraphML.`,
  );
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
