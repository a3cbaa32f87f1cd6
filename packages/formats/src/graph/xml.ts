import type { Instance } from "@efx-orient/model";
import { invalid, locate, quote, WORDS } from "@efx-orient/model/internal";
import { SaxesParser } from "saxes";
import { requireNesting } from "../limits.js";
import type { Reading } from "../options.js";
import type { Attributes } from "./attributes.js";
import { EdgeList } from "./edge-list.js";

interface Element {
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  readonly line: number;
  text: string;
  /** For a node or an edge: its data, as pairs of a key and a value. */
  readonly data: [key: string, value: string][];
  /** The label in its drawing, as yEd saves that. */
  drawn?: string;
  holdsGraph?: boolean;
}

/** GraphML and GEXF, which differ only in their words. The parser resolves no entity that a file declares. */
export function readXmlGraph(text: string, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const open: Element[] = [];
  const edges: Element[] = [];
  /** From the key of a declared edge attribute to its name. */
  const names = new Map<string, string>();
  const defaults: Attributes = {};
  const labelKeys = new Set<string>();
  const labelOf = ({ attributes, data, drawn }: Element) =>
    attributes.label ?? data.find(([key]) => labelKeys.has(key))?.[1] ?? drawn;
  /** The boxes round groups of nodes. One is an agent only if an edge ends there. */
  const groups = new Map<string, Element>();

  const close = (element: Element, parent?: Element) => {
    const { name, attributes } = element;
    if (name === "key" && /^(label|name)$/i.test(attributes["attr.name"] ?? "")) labelKeys.add(required(element, "id"));
    if (name === "node" && (element.holdsGraph || attributes["yfiles.foldertype"]))
      groups.set(required(element, "id"), element);
    else if (name === "node") graph.nodes.declare(required(element, "id"), labelOf(element));
    else if (name === "graph") {
      graph.isUndirected ||= (attributes.edgedefault ?? attributes.defaultedgetype) === "undirected";
      if (parent) parent.holdsGraph = true;
    } else if (name === "drawn") {
      const owner = open.findLast((outer) => outer.name === "node" || outer.name === "edge");
      if (owner) owner.drawn ||= element.text.trim() || undefined;
    } else if (name === "edge") edges.push(element);
    else if (name === "hyperedge")
      throw invalid.use(`hyperedges cannot be read. Give a chore with more than two ${WORDS.agents} in CSV or JSON.`);
    else if (name === "default" && parent) parent.text = element.text;
    else if (name === "data" && parent) parent.data.push([required(element, "key"), element.text]);
    else if (name === "attvalue" && open.at(-2)?.name === "edge")
      open[open.length - 2].data.push([attributes.for ?? required(element, "id"), required(element, "value")]);
    else if (
      name === "key"
        ? ["edge", "all"].includes(attributes.for ?? "all")
        : name === "attribute" && parent?.attributes.class === "edge"
    ) {
      const title = attributes["attr.name"] ?? attributes.title ?? required(element, "id");
      names.set(required(element, "id"), title);
      if (element.text.trim() !== "") graph.roles.set(defaults, title, element.text);
    }
  };

  const parser = new SaxesParser();
  const addText = (piece: string) => {
    const element = open.at(-1);
    if (element && /^(data|default|drawn)$/.test(element.name)) element.text += piece;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name: qualified, attributes }) => {
    // Inside <data>, other vocabularies may reuse our words.
    const inner = /:(Node|Edge)Label$/.test(qualified) ? "drawn" : "";
    const name = open.some((outer) => outer.name === "data") ? inner : qualified.replace(/^.*:/, "");
    if (open.length === 0 && name !== "graphml" && name !== "gexf") {
      throw invalid.file(`the XML starts with ${quote(qualified)}, but only GraphML and GEXF can be read.`);
    }
    requireNesting(open.push({ name, attributes, line: parser.line, text: "", data: [] }));
  });
  parser.on("closetag", () => close(open.pop() as Element, open.at(-1)));
  parser.on("error", ({ message }) => {
    throw invalid.file(`the XML is malformed: ${message.replace(/^\d+:\d+: /, "")}`);
  });
  try {
    // Blank lines before the declaration are a common slip, and harmless.
    parser.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1")).close();
  } catch (error) {
    throw locate(error, { line: parser.line, column: parser.column });
  }

  for (const element of edges) {
    const { line } = element;
    try {
      const own: Attributes = { drawn: element.drawn };
      for (const name of ["id", "label", "weight"]) {
        const value = element.attributes[name];
        if (value !== undefined) graph.roles.set(own, name, value);
      }
      for (const [key, value] of element.data) graph.roles.set(own, names.get(key) ?? key, value);
      const [source, target] = [required(element, "source"), required(element, "target")];
      for (const end of [source, target]) {
        const group = groups.get(end);
        if (group) graph.nodes.declare(end, labelOf(group));
      }
      graph.addEdge({ source, target, attributes: { ...defaults, ...own }, place: () => ({ line }) });
    } catch (error) {
      throw locate(error, { line });
    }
  }
  return graph.build();
}

function required({ name, attributes }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw invalid.file(`<${name}> has no "${attribute}". Add it.`);
  return value;
}
