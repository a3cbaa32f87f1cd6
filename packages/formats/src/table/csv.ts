import { invalid, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { type Bytes, headOf, loaded, trimmed } from "../text/bytes.js";
import { decodeUtf8 } from "../text/encoding.js";
import { withoutComments } from "./comments.js";
import { CsvCells } from "./csv-cells.js";
import { CsvRows } from "./csv-rows.js";
import type { Table } from "./rows.js";

const [TAB, LF, CR, SPACE, QUOTE] = Array.from('\t\n\r "', (character) => character.charCodeAt(0));

/** The tables that a text could be: one for each delimiter that it might use, the likeliest first. */
export function csvTables(text: Bytes, reading: Reading): Table[] {
  const head = decodeUtf8(headOf(text));
  const sepLine = /^"?sep=(.)"?(?=[,;\t]*[\r\n])/i.exec(head);
  const chosen = reading.delimiter?.replace(/^(tab|\\t)$/, "\t").replace(/^space$/, " ") ?? sepLine?.[1];
  if (chosen !== undefined && !/^[\t !#-~]$/.test(chosen)) {
    throw invalid.option(
      `the delimiter ${quote(chosen)} is not one plain character. Try "," or ";" or "tab" or "space".`,
    );
  }
  const lines = head.replace(/^[#%].*/gm, "").trim() || head;
  // A remark after an edge may have commas of its own.
  const data = lines.replace(/^(\w+[ \t]+\w+([ \t]+[\d.]+)*)[ \t]+# .*/gm, "$1");
  const occurrences = (delimiter: string) => data.split(delimiter).length - 1;
  const usual = [",", ";", "\t", "|"].sort((x, y) => occurrences(y) - occurrences(x));
  // The line break after "sep=" stays, so that lines keep their numbers.
  const body = trimmed(text, sepLine ? new TextEncoder().encode(sepLine[0]).length : 0);
  const tableWith = (delimiter: string, bytes = body): Table => ({
    delimiter,
    open: () => new CsvRows(new CsvCells(bytes, delimiter.charCodeAt(0))),
    withoutComments() {
      const plain = withoutComments(bytes, delimiter.charCodeAt(0));
      return plain && tableWith(delimiter, plain);
    },
  });
  // A single space was always a delimiter like any other, between cells that may be empty.
  if (chosen !== undefined && reading.delimiter !== "space") return [tableWith(chosen)];
  const isSpaced = chosen !== undefined || (occurrences(usual[0]) === 0 && occurrences(" ") > 0);
  if (!isSpaced) return usual.map((delimiter) => tableWith(delimiter));
  const isProse = chosen === undefined && data.split(/[\r\n]+/).some((row, at) => at > 0 && !/ \d[\d.]*\s*$/.test(row));
  return [{ ...tableWith(" ", withSingleSpaces(loaded(body))), asLines: isProse ? tableWith(",") : undefined }];
}

/** Each run of spaces and tabs between cells becomes one space. Those in quotes stay, and those round a line go. */
function withSingleSpaces(text: Uint8Array): Uint8Array {
  const spaced = new Uint8Array(text.length);
  let [length, isQuoted, hasGap] = [0, false, false];
  for (let at = 0; at < text.length; at++) {
    const byte = text[at];
    const endsLine = byte === LF || byte === CR;
    if (!isQuoted && (byte === SPACE || byte === TAB)) {
      hasGap = length > 0 && spaced[length - 1] !== LF && spaced[length - 1] !== CR;
      continue;
    }
    if (hasGap && !endsLine) spaced[length++] = SPACE;
    hasGap = false;
    isQuoted = !endsLine && isQuoted !== (byte === QUOTE);
    spaced[length++] = byte;
  }
  return spaced.subarray(0, length);
}
