import type { Instance } from "@efx-orient/model";
import type { Reading } from "../options.js";
import { isByNetworkX, isEdgeList } from "./by-networkx.js";

interface GraphFormat {
  /** For messages. */
  readonly title: string;
  readonly extensions: readonly string[];
  /** Whether the start of a text can be nothing else. */
  recognises(head: string): boolean;
  /** Set when its edges have attributes, and so become objects on the heap. */
  readonly hasAttributes?: true;
  load(): Promise<{ read(bytes: Uint8Array, reading: Reading): Instance }>;
}

/** The lines that are neither blank nor comments. */
const linesOf = (head: string, commentMarks: string) =>
  head.split(/[\r\n]+/).filter((line) => line.trim() !== "" && !commentMarks.includes(line.trim()[0]));
const firstLine = (head: string, commentMarks: string) => linesOf(head, commentMarks)[0] ?? "";

/** The formats in which researchers keep graphs. Lists of edges with only numbers are tables. */
export const GRAPH_FORMATS = {
  mtx: {
    title: "Matrix Market",
    extensions: ["mtx"],
    recognises: (head) => /^\s*%+\s*MatrixMarket/i.test(head),
    load: () => import("./matrix-market.js"),
  },
  dimacs: {
    title: "DIMACS",
    extensions: ["dimacs", "col", "clq", "gr"],
    recognises: (head) => /^\s*p\s+[a-z]{2,}\s+\d+\s+\d/.test(firstLine(head, "c")),
    load: () => import("./dimacs.js"),
  },
  metis: {
    title: "METIS",
    extensions: ["metis", "graph"],
    recognises: isRaggedMetis,
    load: () => import("./metis.js"),
  },
  gml: {
    title: "GML",
    extensions: ["gml"],
    recognises: (head) => /^(?:\s*(?:#.*|(?:Creator|Version)\s.*)[\r\n])*\s*graph\s*\[/.test(head),
    hasAttributes: true,
    load: () => import("./gml.js"),
  },
  pajek: {
    title: "Pajek",
    extensions: ["net", "paj", "pajek"],
    recognises: (head) => /^\s*\*(vertices|network)\b/i.test(firstLine(head, "%")),
    hasAttributes: true,
    load: () => import("./pajek.js"),
  },
  graph6: {
    title: "graph6",
    extensions: ["g6", "s6", "d6", "graph6", "sparse6"],
    recognises: (head) => /^>>\w+6<</.test(head) || isGraph6(head),
    load: () => import("./graph6.js"),
  },
  multig: {
    title: "multig",
    extensions: [],
    recognises: () => false,
    load: () => import("./multig.js"),
  },
  adjlist: {
    title: "adjacency list",
    extensions: ["adjlist", "adj"],
    recognises: (head) =>
      isByNetworkX(head) ||
      /^\s*\d+\s*(:|->)(\s+\d+)+\s*$/.test(firstLine(head, "#")) ||
      /^\s*[^\s,;]+ (--|->) [^\s,;]+\s*$/.test(firstLine(head, "#")),
    hasAttributes: true,
    load: () => import("./adjacency-list.js"),
  },
  networkx: {
    title: "NetworkX edge list",
    extensions: [],
    recognises: (head) => isEdgeList(linesOf(head, "#").slice(0, 200)),
    hasAttributes: true,
    load: () => import("./networkx.js"),
  },
} as const satisfies Record<string, GraphFormat>;

export type GraphFormatName = keyof typeof GRAPH_FORMATS;

export const GRAPH_EXTENSIONS = Object.values(GRAPH_FORMATS).flatMap(({ extensions }): readonly string[] => extensions);

export const graphFormat = (name: GraphFormatName): GraphFormat => GRAPH_FORMATS[name];

export function graphFormatWhere(test: (format: GraphFormat) => boolean): GraphFormatName | undefined {
  return (Object.keys(GRAPH_FORMATS) as GraphFormatName[]).find((name) => test(GRAPH_FORMATS[name]));
}

/** The characters of graph6 are also those of words, so each line must be as long as its first one says. */
function isGraph6(head: string): boolean {
  const lines = head.trim().split(/\s*[\r\n]\s*/);
  const fits = (line: string) => {
    const size = line.charCodeAt(0) - 63;
    if (/^[:&]|^~/.test(line)) return /^[:&]?[?-~]+$/.test(line);
    return /^[?-~]+$/.test(line) && line !== "{}" && line.length === 1 + Math.ceil((size * (size - 1)) / 12);
  };
  // The head may end within its last line.
  return (lines.length > 1 ? lines.slice(0, -1) : lines).every(fits);
}

/** Where its lines are all as long, it may be a list of edges too. The reader holds it to its header. */
function isRaggedMetis(head: string): boolean {
  if (!/^\s*\d+[ \t]+\d+([ \t]+[01]{1,3}([ \t]+\d+)?)?\s*$/.test(firstLine(head, "%"))) return false;
  const [header, ...rows] = head
    .replace(/^%.*\r?\n/gm, "")
    .trimStart()
    .split(/\r?\n/)
    .slice(0, -1)
    .map((row) => row.match(/\S+/g) ?? []);
  const [vertexCount, widths] = [Number(header?.[0]), new Set(rows.map(({ length }) => length).filter(Boolean))];
  const isWhole = head.length < HEAD_LENGTH / 2;
  const countsRows = isWhole
    ? rows.length >= vertexCount && rows.slice(vertexCount).flat().length === 0
    : rows.length <= vertexCount;
  return (
    countsRows && rows.flat().every((word) => /^\d+$/.test(word)) && (widths.size > 1 || Array.from(widths)[0] > 4)
  );
}

/** So many bytes are looked at. The comments above a header may run to several pages. */
export const HEAD_LENGTH = 1 << 15;
