import type { Reading } from "../options.js";
import type { TableReader } from "../table/cells.js";
import { Head, type Headed } from "../table/header.js";
import { keyOf } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import { looksNumeric } from "../text/words.js";
import { recogniseList, recogniseLooseList } from "./list.js";
import { END_KEYS, endPairsIn, RARE_END_KEYS } from "./list-columns.js";

/** Cut at its spaces, a sentence may have as many words as there are columns. These show that it is none. */
const OF_EDGES =
  /^(time(stamp)?s?|unixts|ts?|layer(id)?|date|year|duration|sign|weights?|costs?|rating|length|distance|capacity)$/;

/** For a bare list of edges: the reading under the last comment above it that has the shape of its rows, if one has. */
export function underComment({ table, headings: positions }: Head, reading: Reading): Headed<TableReader> | undefined {
  // KONECT's comments have a fixed meaning, and so have its columns.
  if (reading.preamble?.isKonect) return undefined;
  const comments: { line: number; words: string[] }[] = [];
  const top = table.open();
  while (top.next() && /^[#%]/.test(top.text(0))) {
    const words = headingsOf(top).map((word) => word.replace(/^[#%]+\s*|,$/g, ""));
    comments.push({
      line: top.line,
      words: words.filter((word, at) => word !== "" && !(at < 2 && word.endsWith(":"))),
    });
  }
  const header = comments.findLast(({ words }) => words.length === positions.length && !words.some(looksNumeric));
  if (!header) return undefined;

  const words = header.words.map((word) => (word === "w" ? "weight" : word));
  const head = new Head(table, comments[comments.length - 1].line, words, reading, true);
  const [a, b] = words.filter((word) => !OF_EDGES.test(keyOf(word)));
  const startsWithEnds = endPairsIn(words.slice(0, 2), END_KEYS.concat(RARE_END_KEYS)).length > 0;
  if (table.delimiter === " " && !startsWithEnds && !words.some((word) => OF_EDGES.test(keyOf(word)))) return undefined;
  const byPosition = { ...reading, columns: { a, b, ...reading.columns } };
  const layout = (b && a !== b ? [reading, byPosition] : [reading])
    .map((each) => recogniseList(head, each) ?? recogniseLooseList(head, each))
    .find(Boolean);
  return layout && { head, rows: table.open(), layout };
}
