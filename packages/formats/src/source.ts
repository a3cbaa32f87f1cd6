import { invalid, quote, WORDS } from "@efx-orient/model/internal";
import { refuseForeign } from "./foreign.js";
import { GRAPH_FORMATS, type GraphFormatName, graphFormat, graphFormatWhere, HEAD_LENGTH } from "./graph/formats.js";
import { FILE_LIMITS, requireFileSize, requireHeapFor, requireSize } from "./limits.js";
import { COLUMN_ROLES, INPUT_FORMATS, type InputFormat, LAYOUTS, type Reading, refuseOptions } from "./options.js";
import { csvTables } from "./table/csv.js";
import { hasMarkdownTable, markdownTables, unfence } from "./table/markdown.js";
import { chooseSheet, type Table } from "./table/rows.js";
import { type Bytes, headOf, loaded } from "./text/bytes.js";
import { decodeUtf8, startsWith, toUtf8 } from "./text/encoding.js";

/** A file that is decoded and within its limit, ready for the reader of its kind. */
export type Source =
  | { readonly kind: "table"; readonly tables: Table[]; readonly head?: string }
  | { readonly kind: "graph"; readonly format: GraphFormatName; readonly bytes: Uint8Array; readonly isByName: boolean }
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
  refuseForeign(headOf(bytes), reading.fileName);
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
  const head = decodeUtf8(text.subarray(0, HEAD_LENGTH));
  const format = reading.format ?? formatOf(head, fenced === undefined ? reading.fileName : undefined, reading);
  if (isGraphFormat(format))
    return graphSource(format, text, !reading.format && !graphFormat(format).recognises(head), reading);
  const kind = KINDS[format];
  if (kind === "table" && (format === "md" || (!reading.delimiter && hasMarkdownTable(startOf(text))))) {
    requireSize(text.length, FILE_LIMITS.markdown, "this Markdown file");
    return { kind, tables: chooseSheet(markdownTables(decodeUtf8(loaded(text))), reading) };
  }
  refuseOptions(reading, ["sheet"], "text");
  if (kind === "table") return { kind, tables: csvTables(text, reading), head };
  refuseOptions(reading, kind === "json" ? ["delimiter"] : ["delimiter", "values", "among"], kind.toUpperCase());
  const content = loaded(text);
  const decode = () => {
    requireSize(text.length, FILE_LIMITS[kind], `this ${kind.toUpperCase()} file`);
    requireHeapFor(kind, content, kind.toUpperCase());
    return decodeUtf8(content);
  };
  return { kind, bytes: content, text: decode };
}

const isGraphFormat = (format: string): format is GraphFormatName => Object.hasOwn(GRAPH_FORMATS, format);

/** An extension such as .graph or .net is used for many things, so what the text plainly is comes first. */
function formatOf(head: string, fileName: string | undefined, reading: Reading): InputFormat {
  const extension = extensionOf(fileName?.replace(/\.(gz|xz|bz2)$/i, ""));
  const usual = Object.hasOwn(KINDS, extension) ? (extension as keyof typeof KINDS) : undefined;
  const { layout, header, delimiter, among, values } = reading;
  const isAskedAsTable = [layout, header, delimiter, among, values].some((option) => option !== undefined);
  const mayBeGraph = !isAskedAsTable && (!usual || KINDS[usual] === "table");
  const plainly = mayBeGraph ? graphFormatWhere(({ recognises }) => recognises(head)) : undefined;
  if (plainly ?? usual) return plainly ?? (usual as InputFormat);
  const [sniffed, byName] = [
    sniff(head.slice(0, 4096)),
    graphFormatWhere(({ extensions }) => extensions.includes(extension)),
  ];
  if (!mayBeGraph || !byName) return sniffed;
  const hasCommas = /^[^\r\n"]*[,;]/.test(head.replace(/^([#%].*|c( .*)?)$/gm, "").trimStart());
  const isOther = byName !== "graph6" && (sniffed !== "csv" || (hasCommas && byName !== "adjlist"));
  return isOther ? sniffed : byName;
}

function graphSource(format: GraphFormatName, text: Bytes, isByName: boolean, reading: Reading): Source {
  const { title, hasAttributes } = graphFormat(format);
  refuseOptions(reading, ["sheet", "delimiter", "values", "among"], `a graph (${title})`);
  if (hasAttributes) requireSize(text.length, FILE_LIMITS.graph, `this ${title} file`);
  const bytes = loaded(text);
  if (hasAttributes) requireHeapFor("graph", bytes, title);
  return { kind: "graph", format, bytes, isByName };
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
    throw invalid.option(`a list of chores among some ${WORDS.agents} has no other layout. Leave one of the two out.`);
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
