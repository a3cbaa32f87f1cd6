import { extensionOf } from "@efx-orient/formats/internal";
import { InputError } from "@efx-orient/model";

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
  if (!FORMAT_EXTENSIONS.includes(extension) || extension === format || (extension === "json" && format === "jsonl"))
    return;
  throw new InputError(`this command writes ${format} here, not ${extension}. Give the file another extension.`, {
    file: out,
  });
}
