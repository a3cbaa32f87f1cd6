import type { Instance } from "@efx-orient/model";
import { invalid, locate, warning } from "@efx-orient/model/internal";
import { instance as loadGraphviz } from "@viz-js/viz";
import type { Reading } from "../options.js";
import type { Attributes } from "./attributes.js";
import { type DotGraph, outlineDot } from "./dot-outline.js";
import { EdgeList } from "./edge-list.js";

/** Graphviz's `dot_json`: subgraphs and then nodes in `objects`, and edges with every attribute that applies to them. */
interface Parsed {
  readonly strict: boolean;
  readonly _subgraph_cnt: number;
  readonly objects?: readonly { readonly "\0name": string; readonly label?: string }[];
  readonly edges?: readonly ({ readonly "\0tail": number; readonly "\0head": number } & Record<string, unknown>)[];
}

/** Graphviz writes its own fields first, and then any attribute of the same name. No attribute's name holds a NUL. */
function withOwnFieldsApart(json: string): string {
  return json
    .replace(/("_gvid": \d+,\s*")(?=name":)/g, "$1\\u0000")
    .replace(/("_gvid": \d+,\s*")(tail": \d+,\s*")(?=head":)/g, "$1\\u0000$2\\u0000");
}

/** DOT as Graphviz itself reads it, with chains, subgraphs and scoped defaults. */
export async function readDot(text: string, reading: Reading): Promise<Instance> {
  const graph = new EdgeList(reading);
  const parts = outlineDot(text.replace(/\r\n?/g, "\n"));
  if (parts.length > 1)
    reading.notices.push(
      warning("several-graphs", `The file has ${parts.length} graphs, which were read as one instance.`),
    );
  // A fresh parser for each file: after a syntax error, Graphviz keeps the rest of the input for its next call.
  const graphviz = await loadGraphviz();
  for (const part of parts) {
    const { strict, _subgraph_cnt: subgraphs, objects = [], edges = [] } = parse(graphviz, part);
    if (strict === true)
      reading.notices.push(
        warning("strict-graph", "The graph is strict, so DOT merges any parallel edges into one chore."),
      );
    const nameAt = (index: number) => unescapeDot(objects[index]["\0name"]);
    for (let index = subgraphs; index < objects.length; index++) {
      if (objects[index]["\0name"].startsWith("%"))
        throw invalid.value('a node\'s name starts with %, which Graphviz does not keep. Write it as "\\%…".');
      const label = objects[index].label?.replaceAll("\\N", () => nameAt(index)).replace(/\\[nlr]/g, " ");
      graph.nodes.declare(nameAt(index), label && unescapeDot(label));
    }
    edges.forEach((edge, index) => {
      const [source, target] = [nameAt(edge["\0tail"]), nameAt(edge["\0head"])];
      const place = () => ({ field: `edge ${index + 1}` });
      const attributes: Attributes = {};
      try {
        for (const [name, value] of Object.entries(edge)) {
          if (typeof value === "string" && value !== "") graph.roles.set(attributes, name, unescapeDot(value));
        }
      } catch (error) {
        throw locate(error, place());
      }
      graph.addEdge({ source, target, attributes, place });
    });
  }
  return graph.build();
}

function parse(graphviz: Awaited<ReturnType<typeof loadGraphviz>>, { text, linesBefore }: DotGraph): Parsed {
  let problem = "it holds no graph";
  try {
    // "nop2" lays nothing out. Its complaints about positions and fonts are of no concern.
    const { output, errors } = graphviz.render(asUtf8(text), {
      format: "dot_json",
      engine: "nop2",
      graphAttributes: { layout: "nop2", charset: "utf-8" },
    });
    const syntax = errors.find(({ message }) => /^syntax (error|ambiguity)/.test(message));
    // Graphviz leaves control characters in strings as they are. Only line breaks stand between them.
    const escaped = output?.replace(
      /(?!\n)\p{Cc}/gu,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    if (escaped && !syntax) return JSON.parse(withOwnFieldsApart(escaped));
    problem = (syntax ?? errors[0])?.message ?? problem;
  } catch {
    problem = "Graphviz could not read it";
  }
  const line = Number(/in line (\d+)/.exec(problem)?.[1]);
  throw invalid.file(
    `the DOT is malformed: ${problem.replace(/ in line \d+( of input)?/, "").slice(0, 200)}.`,
    line ? { line: linesBefore + line } : {},
  );
}

/** The text is decoded already, whatever charset the graph declares. The last declaration wins. */
function asUtf8(text: string): string {
  return /charset/.test(text) && text.endsWith("}") ? `${text.slice(0, -1)} graph [charset="utf-8"] }` : text;
}

function unescapeDot(text: string): string {
  return text.replace(/^\\(?=%)|\\(\\)/g, "$1");
}
