import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { FILE_LIMITS, requireFileSize, requireHeapFor, requireSize } from "./limits.js";
import { COLUMN_ROLES, INPUT_FORMATS, type InputFormat, type Reading } from "./options.js";
import { csvTables } from "./table/csv.js";
import type { Table } from "./table/rows.js";
import { decodeUtf8, startsWith, toUtf8 } from "./text/encoding.js";

/** A file that is decoded and within its limit, ready for the reader of its kind. */
export type Source =
  | { readonly kind: "table"; readonly tables: Table[] }
  | { readonly kind: "json" | "xml" | "dot"; readonly text: string };

const KINDS = {
  csv: "table",
  tsv: "table",
  xlsx: "table",
  json: "json",
  graphml: "xml",
  gexf: "xml",
  dot: "dot",
} as const;

export function extensionOf(fileName = ""): string {
  return (/\.(\w+)$/.exec(fileName)?.[1] ?? "").toLowerCase().replace(/^gv$/, "dot");
}

/** The format is the one that the user names, else the one that the first bytes or the extension show. */
export async function openSource(input: Uint8Array | string, reading: Reading): Promise<Source> {
  validate(reading);
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  requireFileSize(bytes.length);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError(
      "this is an old .xls workbook, or one with a password. Save it as xlsx without a password, or as CSV.",
    );
  }
  if (startsWith(bytes, [0x1f, 0x8b])) throw new InputError("the file is compressed. Unpack it first.");
  if (reading.format === "xlsx" || (!reading.format && startsWith(bytes, [0x50, 0x4b, 3, 4]))) {
    return { kind: "table", tables: await (await import("./table/xlsx.js")).xlsxTables(bytes, reading) };
  }

  const text = toUtf8(bytes, typeof input === "string" ? { ...reading, encoding: "utf-8" } : reading);
  const format = reading.format ?? INPUT_FORMATS.find((each) => each === extensionOf(reading.fileName)) ?? sniff(text);
  const kind = KINDS[format];
  if (reading.sheet !== undefined)
    throw new InputError("--sheet is for xlsx workbooks, and this file is text. Leave it out.");
  if (kind === "table") return { kind, tables: csvTables(text, reading) };
  const needless = (["columns", "layout", "delimiter", "decimal"] as const).find(
    (option) => reading[option] !== undefined,
  );
  if (needless) throw new InputError(`--${needless} is for tables, and this file is not one. Leave it out.`);
  requireSize(text.length, FILE_LIMITS[kind], `this ${kind.toUpperCase()} file`);
  requireHeapFor(kind, text);
  return { kind, text: decodeUtf8(text) };
}

function sniff(text: Uint8Array): InputFormat {
  const head = decodeUtf8(text.subarray(0, 4096))
    .replace(/\/\*[\s\S]*?\*\/|^[ \t]*(\/\/|#).*/gm, "")
    .trimStart();
  if (/^(\{|\[\s*[[{\]])/.test(head)) return "json";
  if (head.startsWith("<")) return "graphml";
  return /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{,;]*)\s*\{/i.test(head) ? "dot" : "csv";
}

function validate({ format, layout, decimal, columns = {} }: Reading): void {
  const requireOneOf = (value: string | undefined, what: string, known: readonly string[]) => {
    if (value !== undefined && !known.includes(value))
      throw new InputError(`${quote(value)} is not ${what}. Use ${known.join(", ")}.`);
  };
  requireOneOf(format, "a format", INPUT_FORMATS);
  requireOneOf(layout, "a layout", ["list", "matrix"]);
  requireOneOf(decimal, "a decimal mark", ["point", "comma"]);
  for (const role of Object.keys(columns)) requireOneOf(role, "a column's role", COLUMN_ROLES);
}
