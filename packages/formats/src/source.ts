import { invalid, quote } from "@efx-orient/model/internal";
import { refuseForeign } from "./foreign.js";
import { FILE_LIMITS, requireFileSize, requireHeapFor, requireSize } from "./limits.js";
import { COLUMN_ROLES, INPUT_FORMATS, type InputFormat, LAYOUTS, type Reading } from "./options.js";
import { csvTables } from "./table/csv.js";
import { hasMarkdownTable, markdownTables, unfence } from "./table/markdown.js";
import { chooseSheet, type Table } from "./table/rows.js";
import { type Bytes, headOf, loaded } from "./text/bytes.js";
import { decodeUtf8, startsWith, toUtf8 } from "./text/encoding.js";

/** A file that is decoded and within its limit, ready for the reader of its kind. */
export type Source =
  | { readonly kind: "table"; readonly tables: Table[] }
  | { readonly kind: "json" | "xml" | "dot"; readonly bytes: Uint8Array; text(): string };

const KINDS = {
  csv: "table",
  tsv: "table",
  xlsx: "table",
  json: "json",
  graphml: "xml",
  gexf: "xml",
  dot: "dot",
  ods: "table",
  md: "table",
} as const;

export function extensionOf(fileName = ""): string {
  return (/\.(\w+)$/.exec(fileName)?.[1] ?? "").toLowerCase().replace(/^gv$/, "dot");
}

/** The format is the one that the user names, else the one that the first bytes or the extension show. */
export async function openSource(input: Bytes | string, reading: Reading): Promise<Source> {
  validate(reading);
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  requireFileSize(bytes.length);
  refuseForeign(headOf(bytes));
  if (
    reading.format === "xlsx" ||
    reading.format === "ods" ||
    (!reading.format && startsWith(headOf(bytes), [0x50, 0x4b, 3, 4]))
  ) {
    return { kind: "table", tables: (await import("./workbook/workbook.js")).workbookTables(loaded(bytes), reading) };
  }

  const whole = toUtf8(bytes, typeof input === "string" ? { ...reading, encoding: "utf-8" } : reading);
  const startOf = (bytes: Bytes) => decodeUtf8(headOf(bytes));
  const isSmall = whole.length <= FILE_LIMITS.markdown;
  const fenced =
    isSmall && !hasMarkdownTable(startOf(whole))
      ? unfence(() => decodeUtf8(loaded(whole)), startOf(whole), reading.notices)
      : undefined;
  const text = fenced === undefined ? whole : new TextEncoder().encode(fenced);
  const byName =
    fenced === undefined ? INPUT_FORMATS.find((each) => each === extensionOf(reading.fileName)) : undefined;
  const format = reading.format ?? byName ?? sniff(startOf(text));
  const kind = KINDS[format];
  if (kind === "table" && (format === "md" || (!reading.delimiter && hasMarkdownTable(startOf(text))))) {
    requireSize(text.length, FILE_LIMITS.markdown, "this Markdown file");
    return { kind, tables: chooseSheet(markdownTables(decodeUtf8(loaded(text))), reading) };
  }
  refuseOptions(reading, ["sheet"], "text");
  if (kind === "table") return { kind, tables: csvTables(text, reading) };
  refuseOptions(reading, kind === "json" ? ["delimiter"] : ["delimiter", "values", "among"], kind.toUpperCase());
  const content = loaded(text);
  const decode = () => {
    requireSize(text.length, FILE_LIMITS[kind], `this ${kind.toUpperCase()} file`);
    requireHeapFor(kind, content);
    return decodeUtf8(content);
  };
  return { kind, bytes: content, text: decode };
}

/** An option that cannot apply is refused, since the user expects it to do something. */
export function refuseOptions(reading: Reading, options: readonly (keyof Reading)[], what: string): void {
  const needless = options.find((option) => reading[option] !== undefined);
  if (needless)
    throw invalid.option(`--${needless} does not apply to this file, which is ${what}. Leave it out.`, {}, [], {
      option: needless,
    });
}

function sniff(start: string): InputFormat {
  const head = start.replace(/\/\*[\s\S]*?\*\/|^[ \t]*(\/\/|#).*/gm, "").trimStart();
  if (/^(\{|\[\s*[[{\]])/.test(head)) return "json";
  if (head.startsWith("<")) return "graphml";
  return /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{,;]*)\s*\{/i.test(head) ? "dot" : "csv";
}

export function validate({
  format,
  layout,
  decimal,
  columns = {},
  skip = [],
  keep = [],
  among,
  values = {},
}: Reading): void {
  for (const [field, names] of Object.entries({ skip, keep })) {
    if (!Array.isArray(names)) throw invalid.option("expected a list of headings.", { field });
  }
  if (
    among !== undefined &&
    !(Array.isArray(among) && among.length > 0 && among.every((name) => typeof name === "string" && name.trim() !== ""))
  ) {
    throw invalid.option("expected a list of names, none of them empty.", { field: "among" });
  }
  if (among && layout)
    throw invalid.option("a list of chores among some agents has no other layout. Leave one of the two out.");
  if (typeof values !== "object" || values === null) throw invalid.option("expected an object.", { field: "values" });
  const requireOneOf = (value: string | undefined, what: string, known: readonly string[]) => {
    if (value !== undefined && !known.includes(value))
      throw invalid.option(`${quote(value)} is not ${what}. Use ${known.join(", ")}.`);
  };
  requireOneOf(format, "a format", INPUT_FORMATS);
  requireOneOf(layout, "a layout", LAYOUTS);
  requireOneOf(decimal, "a decimal mark", ["point", "comma"]);
  for (const role of Object.keys(columns)) requireOneOf(role, "a column's role", COLUMN_ROLES);
}
