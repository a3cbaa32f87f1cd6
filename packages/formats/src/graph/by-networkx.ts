import { looksNumeric } from "../text/words.js";

// How to tell NetworkX's text files from tables, without loading their readers.

/** It starts an adjacency list with the command and the time. */
export const isByNetworkX = (head: string) => /^#.*\r?\n# GMT /.test(head);

/** Whether these are the first lines of an edge list that no table could hold: with dictionaries, or with commas in its nodes. */
export function isEdgeList(lines: readonly string[]): boolean {
  const [first = ""] = lines;
  return (
    /^[^{"]+[\s,;|]\{(\}|'.*\})\s*$/.test(first) ||
    /^\(.*,.*\)\s\(.*,.*\)(\s\S+)?$/.test(first) ||
    hasCommasInNodes(lines)
  );
}

/** Cut at its spaces, each line is two nodes and perhaps a weight, and a node with a comma in it comes up twice. */
function hasCommasInNodes(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.trim().split(" "));
  const isEdge = (row: string[]) =>
    row.length === rows[0].length && (row.length === 2 || (row.length === 3 && looksNumeric(row[2])));
  const nodes = rows.flatMap((row) => row.slice(0, 2));
  if (!rows.every(isEdge) || nodes.some((node) => /^,|,$|["\t;]/.test(node))) return false;
  const withCommas = nodes.filter((node) => node.includes(","));
  // As CSV, "Ada,Bo Li,3" has a number last and none in the middle.
  const mayBeCsv = (line: string) => /^[^,]+,[^,]*[^\d\s,][^,]*(,[\d.]+)+$/.test(line);
  return new Set(withCommas).size < withCommas.length && !lines.every(mayBeCsv);
}
