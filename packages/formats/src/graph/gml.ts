import type { Instance } from "@efx-orient/model";
import { invalid, locate, quote } from "@efx-orient/model/internal";
import { decodeHTMLStrict } from "entities/decode";
import { requireNesting } from "../limits.js";
import type { Reading } from "../options.js";
import { decodeUtf8 } from "../text/encoding.js";
import type { Attributes } from "./attributes.js";
import { EdgeList } from "./edge-list.js";

/** A key with a list in [ ]. Of the lists within it, only their keys are kept. */
interface Item {
  readonly key: string;
  readonly line: number;
  readonly values: Map<string, string>;
}

/** Himsolt's Graph Modelling Language: keys, each with a number, a string or a list. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const graph = new EdgeList(reading);
  const ids = new Set<string>();
  let graphCount = 0;
  const add = ({ key, line, values }: Item, parents: readonly Item[]) => {
    const required = (name: string) => {
      if (!values.has(name)) throw invalid.blank(`this ${key} has no ${name}.`);
      return values.get(name) as string;
    };
    if (key === "graph" && parents.length === 1) {
      if (++graphCount > 1) throw invalid.file("a second graph starts here. Keep one in a file.");
      graph.isUndirected = values.get("directed") !== "1";
    }
    if (parents.length !== 2 || parents[1].key !== "graph") return;
    if (key === "node") {
      if (ids.has(required("id"))) throw invalid.repeat(`the node ${quote(required("id"))} is declared twice.`);
      ids.add(required("id"));
      // yEd draws a box round a group of nodes.
      if (values.get("isGroup") !== "1") graph.nodes.declare(required("id"), values.get("label") ?? values.get("name"));
    } else if (key === "edge") {
      const attributes: Attributes = {};
      for (const [name, value] of values) graph.roles.set(attributes, name, value);
      graph.addEdge({ source: required("source"), target: required("target"), attributes, place: () => ({ line }) });
    }
  };
  parse(decodeUtf8(bytes), (item, parents) => {
    try {
      add(item, parents);
    } catch (error) {
      throw locate(error, { line: item.line });
    }
  });
  if (graphCount === 0) throw invalid.file('there is no "graph [" in this GML file.');
  return graph.build();
}

/** Calls `onItem` as each list closes. The first of its parents is the whole file. */
function parse(text: string, onItem: (item: Item, parents: readonly Item[]) => void): void {
  const open: Item[] = [{ key: "", line: 1, values: new Map() }];
  let line = 1;
  let key: string | undefined;
  const fail = (problem: string) => invalid.file(`the GML is malformed: ${problem}.`, { line });
  for (const [token] of text.matchAll(/\r\n?|\n|#[^\r\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token[0] === "\r" || token[0] === "\n") line++;
    else if (token[0] === "#") continue;
    else if (key !== undefined) {
      if (token === "]") throw fail(`the key ${quote(key)} has no value`);
      if (token[0] === '"' && !/.["]$/s.test(token)) throw fail("a string has no closing quote");
      const { values } = open[open.length - 1];
      if (open.length === 3 && values.has(key) && /^(id|source|target|weight|value|cost\w*)$/.test(key))
        throw fail(`the key ${quote(key)} is repeated`);
      if (token === "[") requireNesting(open.push({ key, line, values: new Map() }));
      else values.set(key, token[0] === '"' ? withoutEntities(token.slice(1, -1)) : token);
      line += token.match(/\r\n?|\n/g)?.length ?? 0;
      key = undefined;
    } else if (token === "]" && open.length > 1) onItem(open.pop() as Item, open);
    else if (/^[a-z_]\w*$/i.test(token)) key = token;
    else throw fail(`expected a key, such as id or label, but found ${quote(token)}`);
  }
  if (key !== undefined) throw fail(`the key ${quote(key)} has no value`);
  if (open.length > 1)
    throw fail(`the list that starts on line ${open[open.length - 1].line} has no closing ]. The file may be cut off`);
}

function withoutEntities(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+)|[a-z]\w*);/gi, (entity, number?: string) => {
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : decodeHTMLStrict(entity);
  });
}
