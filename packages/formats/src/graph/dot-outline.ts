import { grouped, invalid, locate } from "@efx-orient/model/internal";
import { MOST_DOT_EDGES, requireNesting } from "../limits.js";

export interface DotGraph {
  readonly text: string;
  /** The lines of the file before it. */
  readonly linesBefore: number;
}

/**
 * Cuts a DOT file into its graphs, since Graphviz would read only the first. On the way it bounds the nesting and the
 * number of edges, which `{a b …} -- {c d …}` and `a, b -- c, d` make quadratic in the file's size. O(text).
 */
export function outlineDot(text: string): DotGraph[] {
  const graphs: DotGraph[] = [];
  const token = /\/\/[^\n]*|^[ \t]*#[^\n]*|\/\*|--|->|[{}[\]"<,:+]|[\w.\u0080-\uffff]+/gm;
  /** For each open brace, how many names had been seen before it. */
  const opened: number[] = [];
  let [start, linesBefore, names, edges, lastGroup, factor] = [0, 0, 0, 0, 1, 0];
  /** A subgraph may be reopened by name, so the largest so far bounds any named one. */
  let [largestNamed, isNamed, inAttributes] = [0, false, false];
  const factors: [factor: number, isNamed: boolean][] = [];
  /** What joins the next name to the last: a comma goes on with a list, and a colon or plus with the same node. */
  let [joint, listFactor] = ["", 0];
  const operand = (size: number) => {
    if (joint === "") [lastGroup, listFactor, factor] = [0, factor, 0];
    joint = "";
    edges += listFactor * size;
    lastGroup += size;
    if (edges > MOST_DOT_EDGES)
      throw invalid.size(
        `the graph may have more than the limit of ${grouped(MOST_DOT_EDGES)} edges. CSV files may be larger.`,
      );
  };

  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    try {
      if (word === "/*" || word === '"' || word === "<") token.lastIndex = skipPast(text, token.lastIndex, word);
      if (word === "[" || word === "]") inAttributes = word === "[";
      if (inAttributes || /^(\/|\s*#|\])/.test(word)) continue;
      if (word === "--" || word === "->") {
        factor = lastGroup;
      } else if (",:+".includes(word)) {
        joint = word;
      } else if (word === "{") {
        requireNesting(opened.push(names));
        factors.push([factor, isNamed]);
        [factor, isNamed] = [0, false];
      } else if (word === "}") {
        const size = names - (opened.pop() ?? 0);
        const [outerFactor, wasNamed] = factors.pop() ?? [0, false];
        if (wasNamed) largestNamed = Math.max(largestNamed, size);
        factor = outerFactor;
        operand(wasNamed ? largestNamed : size);
        if (opened.length > 0) continue;
        graphs.push({ text: text.slice(start, token.lastIndex), linesBefore });
        linesBefore += linesIn(text.slice(start, token.lastIndex));
        start = token.lastIndex;
      } else if (word.toLowerCase() === "subgraph") {
        isNamed = true;
      } else if (!isNamed) {
        const size = joint === ":" || joint === "+" ? 0 : 1;
        names += size;
        operand(size);
      }
    } catch (error) {
      throw locate(error, { line: linesIn(text.slice(0, match.index)) + 1 });
    }
  }
  const rest = text.slice(start);
  const hasMore = graphs.length === 0 || rest.replace(/\/\*[\s\S]*?\*\/|(\/\/|#)[^\n]*|[\s;]/g, "") !== "";
  return hasMore ? graphs.concat({ text: rest, linesBefore }) : graphs;
}

function linesIn(text: string): number {
  return text.split("\n").length - 1;
}

/** The position after the comment, string or HTML label that `opening` began. */
function skipPast(text: string, from: number, opening: string): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (opening === "/*" && text.startsWith("*/", at)) return at + 2;
    if (opening === '"' && text[at] === '"') return at + 1;
    if (opening === '"' && text[at] === "\\") at++;
    if (opening === "<") depth += +(text[at] === "<") - +(text[at] === ">");
    if (depth === 0) return at + 1;
  }
  throw invalid.file(`a ${opening} opens here and never closes. Close it.`);
}
