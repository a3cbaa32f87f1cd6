import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { Head, type Headed } from "../table/header.js";
import { keyOf } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";
import { recogniseList, recogniseLooseList } from "./list.js";

/** Cut at its spaces, a sentence may have as many words as there are columns. These show that it is none. */
const OF_EDGES = /^(time(stamp)?s?|unixts|ts|date|year|duration|sign|weights?|costs?|rating|length|distance|capacity)$/;

/** For a bare list of edges: the reading under the last comment above it that has the shape of its rows, if one has. */
export function underComment({ table, headings: positions }: Head, reading: Reading): Headed<TableReader> | undefined {
  // KONECT's comments have a fixed meaning, and so have its columns.
  if (reading.preamble?.isKonect) return undefined;
  const comments: { line: number; words: string[] }[] = [];
  const top = table.open();
  while (top.next() && /^[#%]/.test(top.text(0))) {
    const words = headingsOf(top).map((word) => word.replace(/^[#%]+\s*|,$/g, ""));
    comments.push({ line: top.line, words: words.filter(Boolean) });
  }
  const header = comments.findLast(({ words }) => words.length === positions.length && !words.some(looksNumeric));
  if (!header) return undefined;

  const { words } = header;
  const head = new Head(table, comments[comments.length - 1].line, words, reading, true);
  const isSurely = table.delimiter !== " " || words.slice(2).some((word) => OF_EDGES.test(keyOf(word)));
  const byPosition = { ...reading, columns: { a: words[0], b: words[1], ...reading.columns } };
  const layout = (isSurely ? [reading, byPosition] : [reading])
    .map((each) => recogniseList(head, each) ?? recogniseLooseList(head, each))
    .find(Boolean);
  return layout && { head, rows: table.open(), layout };
}
