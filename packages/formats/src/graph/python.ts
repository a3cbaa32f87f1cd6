import { invalid, quote } from "@efx-orient/model/internal";
import type { Attributes } from "./attributes.js";
import type { EdgeList } from "./edge-list.js";

// NetworkX writes its nodes and attributes as Python prints them.

const TUPLE = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const NAMES = new Map<string, RegExp>();

/** The nodes on a line that NetworkX joined with this delimiter. A tuple, such as a grid's (0, 1), is one node. */
export function namesIn(text: string, delimiter: string): string[] {
  const mark = delimiter.trim() || (delimiter.includes("\t") ? "\t" : String.raw`\s`);
  if (!NAMES.has(mark)) NAMES.set(mark, new RegExp(` *(?:${TUPLE}(?=[${mark}]|$)|[^${mark}]+)`, "g"));
  return Array.from(text.trim().matchAll(NAMES.get(mark) as RegExp), ([each]) => each.trim()).filter(Boolean);
}

/** The same for a line that a person wrote, with any mix of spaces, commas and semicolons, or with tabs. */
export const namesByHand = (text: string) => namesIn(text, text.includes("\t") ? "\t" : String.raw`\s,;`);

/** What stands before a line's dictionary, the delimiter after that, and the dictionary. */
export function partsOfLine(text: string): [names: string, delimiter: string, dictionary: string] | undefined {
  const match = /(?:[,;|]\s?|\s)(?=\{(?:\}|['"]|\d+:))/.exec(text);
  return match ? [text.slice(0, match.index), match[0], text.slice(match.index + match[0].length)] : undefined;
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
