import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { decodeUtf8 } from "../text/encoding.js";
import { CsvCells } from "./csv-cells.js";
import { CsvRows } from "./csv-rows.js";
import type { Table } from "./rows.js";

/** The tables that a text could be: one for each delimiter that it might use, the likeliest first. */
export function csvTables(text: Uint8Array, reading: Reading): Table[] {
  const head = decodeUtf8(text.subarray(0, 4096));
  const sepLine = /^"?sep=(.)"?(?=[,;\t]*[\r\n])/i.exec(head);
  const chosen = reading.delimiter?.replace(/^(tab|\\t)$/, "\t") ?? sepLine?.[1];
  if (chosen !== undefined && !/^[\t !#-~]$/.test(chosen)) {
    throw new InputError(`the delimiter ${quote(chosen)} is not one plain character. Try "," or ";" or "tab".`);
  }
  const occurrences = (delimiter: string) => head.split(delimiter).length;
  const delimiters = chosen ? [chosen] : [",", ";", "\t", "|"].sort((x, y) => occurrences(y) - occurrences(x));
  // The line break after "sep=" stays, so that lines keep their numbers.
  const body = text.subarray(sepLine ? new TextEncoder().encode(sepLine[0]).length : 0);
  return delimiters.map((delimiter) => ({
    delimiter,
    open: () => new CsvRows(new CsvCells(body, delimiter.charCodeAt(0))),
  }));
}
