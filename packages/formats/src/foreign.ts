import { invalid } from "@efx-orient/model/internal";

const AS_GRAPH = "Save it as GraphML, GEXF or a CSV list of edges; Gephi, NetworkX and igraph can.";
const AS_TABLE = "Save the table as xlsx or CSV.";

/** Formats that we do not read, by how they start, and what to do with each. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^ÐÏ.à/s, "an old .xls workbook, or one with a password. Save it as xlsx without a password, or as CSV."],
  [/^(BZh\d1AY|ý7zXZ|\(µ\/ý|7z¼¯|Rar!)/s, "a compressed file. Unpack it first."],
  [/^.{257}ustar[ \0]/s, "a tar archive. Unpack it first, and name the file that has the graph."],
  [/^%PDF-/, `a PDF, which cannot be read. ${AS_TABLE}`],
  [/^(\u0089PNG|ÿØÿ|GIF8)/, `a picture, which cannot be read. ${AS_TABLE}`],
  [/^\{\\rtf/, `an RTF document, which cannot be read. ${AS_TABLE}`],
  [/^SQLite format 3/, `an SQLite database, which cannot be read. ${AS_TABLE}`],
  [/^PAR1\p{Cc}/u, `a Parquet file, which cannot be read. ${AS_TABLE}`],
  [/^(33D32945 STP|\s*SECTION (Graph|Comment))/i, `in SteinLib's format, which cannot be read. ${AS_GRAPH}`],
  [
    /^\s*<NUMBER OF (ZONES|NODES)>/,
    "in the TNTP format, which cannot be read. Save its links as CSV, with the header from,to,cost.",
  ],
  [
    /^(#[^\n]*\n)*# (DATA TYPE: (so[ci]|to[ci]|cat|wmd)|NUMBER ALTERNATIVES:)/,
    "in PrefLib's format, which ranks the chores and gives no costs. Make a table with a number for each person and chore.",
  ],
  [/^\s*DL[\s,]+(N|NR|NM|FORMAT)\b/i, `in UCINET's DL format, which cannot be read. Export it as Pajek.`],
  [/^â\u009b¾ gt/, 'in graph-tool\'s binary format, which cannot be read. Save it with g.save("graph.graphml").'],
  [/^(>>disparse6<<)?\.[?-~]+\s*(\n|$)/, `in disparse6, which cannot be read. ${AS_GRAPH}`],
  [/^(#.*\n)*LEDA\.GRAPH/, `in LEDA's format, which cannot be read. ${AS_GRAPH}`],
  [/^\u0080\p{Cc}[\u0095c(\]}]/u, `a Python pickle, which cannot be read. Load it in Python. ${AS_GRAPH}`],
  [/^(\u0093NUMPY|PK.{28}\w+\.npy)/s, "a NumPy or SciPy array, which cannot be read. Save it with scipy.io.mmwrite."],
  [/^(MATLAB \d|\u0089HDF)/, "a MATLAB or HDF5 file, which cannot be read. Save the matrix as Matrix Market."],
  [/^\(tlp /, `in Tulip's format, which cannot be read. ${AS_GRAPH}`],
  [/^\*node data/i, `in Netdraw's VNA format, which cannot be read. Export it as Pajek.`],
  [/^(NAME ?:.*\n)(.*\n)*?(TYPE|DIMENSION) ?:/, `in TSPLIB's format, which cannot be read. ${AS_GRAPH}`],
  [
    /^\s*(Graph \d+, order \d+\.|(!.*\n)?n=\d+ (\$=\d+ )?d?g\b)/,
    "a listing by nauty, which cannot be read. Use the graph6 or sparse6 file that it was made from.",
  ],
  [/^nodedef>/, `in GDF, which cannot be read. ${AS_GRAPH}`],
  [/^(c( [^\n]*)?\r?\n)*p\s+cnf\s/, "a DIMACS formula, and no instance. Use efx sat for it."],
];

/** Names a format that we do not read, before a reader can mistake it for a malformed file of its own. */
export function refuseForeign(bytes: Uint8Array, fileName = ""): void {
  const head = String.fromCharCode.apply(null, bytes.subarray(0, 1024) as unknown as number[]).replace(/^ï»¿/, "");
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw invalid.file("the file is compressed. Unpack it first.");
  // Its lines for vertices pass for the comments of a list of edges.
  if (/\.lgl$/i.test(fileName) && head.startsWith("# "))
    throw invalid.file(`this is in LGL's format, which cannot be read. ${AS_GRAPH}`);
  const known = SIGNATURES.find(([signature]) => signature.test(head));
  if (known) throw invalid.file(`this is ${known[1]}`);
}

/** What a text that failed as a table seems to be, where its shape could have been a table's too. */
export function resemblance(head: string): string | undefined {
  const lines = head.split(/[\r\n]+/).slice(0, -1);
  const isPairs = (line: string) => /^\d+ \d+( {2}\d+ \d+)*\s*$/.test(line);
  if (lines.every(isPairs) && lines.some((line) => line.split("  ").length > 2))
    return "this seems to hold several graphs, each as pairs of vertices on a line. Save them as graph6, and use --batch.";
  if (lines.length > 1 && lines.every((line) => /^[:;][?-~]+$/.test(line)))
    return "this is incremental sparse6, which cannot be read. Rewrite it with nauty's copyg -s, and use --batch.";
  return undefined;
}
