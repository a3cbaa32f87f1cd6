import { extensionOf } from "@efx-orient/formats/internal";
import { invalid } from "@efx-orient/model/internal";
import { MARKUP_BY_EXTENSION } from "./document.js";

const FORMAT_EXTENSIONS = [
  "csv",
  "tsv",
  "xlsx",
  "xls",
  "ods",
  "json",
  "jsonl",
  "graphml",
  "gexf",
  "dot",
  "svg",
  "png",
  "pdf",
  "ics",
];

/** Refuses a file name that promises another format than the one that will be written. */
export function requireFittingName(out: string | undefined, format: string): void {
  const extension = extensionOf(out);
  const isDocument = MARKUP_BY_EXTENSION.has(extension);
  if (!isDocument && !FORMAT_EXTENSIONS.includes(extension)) return;
  if (isDocument ? format === "text" : extension === format || (extension === "json" && format === "jsonl")) return;
  throw invalid.file(`this command writes ${format} here, not ${extension}. Give the file another extension.`, {
    file: out,
  });
}
