import { invalid, quote } from "@efx-orient/model/internal";
import type { Attributes } from "./attributes.js";
import type { EdgeList } from "./edge-list.js";

// NetworkX writes its nodes and attributes as Python prints them.

/** The nodes on a line. A tuple, such as a grid's (0, 1), is one. Without spaces, commas may part them. */
export function namesIn(text: string): string[] {
  const names = text.includes("\t") ? /[^\t]+/g : /\((?:[^()]|\([^()]*\))*\)|[^\s,;]+/g;
  return Array.from(text.trim().matchAll(names), ([name]) => name.trim());
}

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^\s'"{}[\](),:]+|\S/g;

/** A dictionary such as `{'weight': 3, 'road': 'A1'}`, as the attributes of an edge. */
export function attributesIn(text: string, { roles }: EdgeList): Attributes {
  const attributes: Attributes = {};
  let depth = 0;
  let entry: string[] = [];
  const malformed = () => invalid.file(`${quote(text)} is no dictionary of attributes, such as {'weight': 3}.`);
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth === 0 && index > 0) throw malformed();
    if ("}])".includes(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ",")) {
      if (entry.length > 0 && (entry.length < 3 || entry[1] !== ":")) throw malformed();
      if (entry.length > 0) roles.set(attributes, plain(entry[0]), plain(entry.slice(2).join("")));
      entry = [];
    } else entry.push(token);
    if ("{[(".includes(token)) depth++;
  }
  if (depth !== 0) throw malformed();
  return attributes;
}

/** A string without its quotes, and a number of NumPy's without its type. */
function plain(value: string): string {
  const inner = /^np\.\w+\((.*)\)$/.exec(value)?.[1] ?? value;
  return /^['"]./.test(inner) ? inner.slice(1, -1).replace(/\\(['"\\])/g, "$1") : inner;
}
