import { extensionOf, GRAPH_EXTENSIONS } from "@efx-orient/formats/internal";
import { invalid } from "@efx-orient/model/internal";
import { MARKUP_BY_EXTENSION } from "./document.js";

/** For each format that we write, the extensions that promise it. */
const FITTING: Record<string, readonly string[]> = {
  text: Array.from(MARKUP_BY_EXTENSION.keys()),
  csv: ["csv"],
  json: ["json", "yaml", "yml"],
  jsonl: ["jsonl", "ndjson", "json"],
  graphml: ["graphml", "xml"],
  dot: ["dot"],
  svg: ["svg", "xml"],
  ics: ["ics"],
  DIMACS: ["cnf", "dimacs"],
  smt2: ["smt2"],
  opb: ["opb"],
};

/** Formats that no command writes. Any other extension, such as txt, log or dat, promises nothing. */
const NEVER_WRITTEN = [
  "tsv xlsx xlsm xls ods numbers parquet feather sqlite db mat npy npz pkl pickle rds toml",
  "gexf gt gxl lgl ncol dl tgf edges el edgelist",
  "lp mps nl wbo wcnf qdimacs smt mzn fzn drat lrat",
  "png jpg jpeg gif webp bmp tif tiff pdf ps eps tikz pgf tex typ rst rtf doc docx odt pptx ical",
  "gz xz bz2 zst zip tar tgz 7z svgz",
].flatMap((kind) => kind.split(" "));

/** Refuses a file name that promises another format than the one that will be written. */
export function requireFittingName(out: string | undefined, format: string): void {
  const extension = extensionOf(out);
  const promisesFormat = [Object.values(FITTING), GRAPH_EXTENSIONS, NEVER_WRITTEN].flat(2).includes(extension);
  if (!promisesFormat || FITTING[format].includes(extension)) return;
  const fitting = format === "text" ? "txt" : FITTING[format][0];
  throw invalid.file(
    `this command writes ${format} here, not ${extension}. Give the file another extension, such as .${fitting}.`,
    {
      file: out,
    },
  );
}
