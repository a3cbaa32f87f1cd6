import type { Instance } from "@efx-orient/model";
import { grouped, invalid, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { headOf } from "../text/bytes.js";
import { decodeUtf8 } from "../text/encoding.js";
import { repeatedHashes } from "../text/fingerprints.js";
import { requireCount, requireWithinLimits } from "./counts.js";
import { Lines } from "./lines.js";
import { NumberedGraph } from "./numbered.js";

interface Banner {
  readonly isDense: boolean;
  readonly isPattern: boolean;
  readonly isSymmetric: boolean;
}

/** NIST's Matrix Market. An entry is an edge between its row and its column, which in a square are the same agents. */
export function read(bytes: Uint8Array, reading: Reading): Instance {
  const banner = bannerOf(bytes);
  return Lines.read(bytes, "%", (lines) => {
    if (!lines.next()) throw invalid.file("the line with the numbers of rows, columns and entries is missing.");
    const [rows, columns] = [lines.whole("the number of rows"), lines.whole("the number of columns")];
    const header = { line: lines.line };
    const cells = banner?.isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns;
    const promised = banner?.isDense ? cells : lines.whole("the number of entries");
    lines.requireEnd("the matrix's sizes");
    if (banner?.isSymmetric && rows !== columns) throw invalid.clash("a symmetric matrix must be square.");
    const firstColumn = rows === columns ? 0 : rows;
    requireWithinLimits(firstColumn + columns, banner?.isDense ? 0 : promised);
    const graph = new NumberedGraph(firstColumn + columns, reading);

    let count = 0;
    // A dense matrix is listed column by column, and a symmetric one from the diagonal down.
    for (let row = 0, column = 0; lines.next(); count++) {
      if (banner?.isDense) {
        const value = lines.decimal("the entry");
        if (value !== 0) graph.add(row, firstColumn + column, value);
        if (++row === rows) [row, column] = [banner.isSymmetric ? column + 1 : 0, column + 1];
      } else {
        const [from, to] = [lines.vertex(rows), lines.vertex(columns)];
        const hasValue = banner ? !banner.isPattern : lines.hasWord();
        graph.add(from, firstColumn + to, hasValue ? lines.decimal("the entry's value") : undefined);
      }
      lines.requireEnd("one entry on a line, of the kind that the banner names");
    }
    requireCount("entries", promised, count, header);
    if (!banner?.isDense) noteRepeats(graph, firstColumn, reading);

    if (!banner) {
      const message = `There is no banner, but line ${header.line} counts the rest, so it was read as the sizes of a Matrix Market file.`;
      reading.notices.push(note("sizes", message, [offer("If it is a chore, use", { header: false })]));
    }
    if (rows === columns) return graph.build();
    const message = `The matrix is not square, so its ${grouped(rows)} rows and ${grouped(columns)} columns are different ${WORDS.agents}, such as "row 1" and "column 1".`;
    reading.notices.push(note("two-sides", message));
    return graph.build((vertex) => (vertex < rows ? `row ${vertex + 1}` : `column ${vertex - rows + 1}`));
  });
}

/** O(entries), and one pass in order where they are sorted, as most are. */
function noteRepeats({ ends, vertexCount, edgeCount }: NumberedGraph, firstColumn: number, { notices }: Reading): void {
  const keyOf = (edge: number, major: number) => ends[2 * edge + major] * vertexCount + ends[2 * edge + 1 - major];
  const ascends = (major: number) => {
    let edge = 1;
    while (edge < edgeCount && keyOf(edge - 1, major) < keyOf(edge, major)) edge++;
    return edge >= edgeCount;
  };
  if (ascends(0) || ascends(1)) return;
  const hashes = new Int32Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++)
    hashes[edge] = Math.imul(Math.imul(ends[2 * edge], 0x85ebca6b) ^ ends[2 * edge + 1], 0x9e3779b1);
  const seen = new Set<number>();
  for (const edge of repeatedHashes(hashes)) {
    if (seen.has(keyOf(edge, 0))) {
      const [row, column] = ends.subarray(2 * edge);
      const message = `Row ${row + 1}, column ${column - firstColumn + 1} has several entries. Each entry was read as a chore of its own, where SciPy would add them up.`;
      notices.push(warning("repeated-entries", message));
      return;
    }
    seen.add(keyOf(edge, 0));
  }
}

/** Some collections write it with one percent sign, and some not at all. */
function bannerOf(bytes: Uint8Array): Banner | undefined {
  const text = /^\s*%+\s*MatrixMarket\b(.*)/i.exec(decodeUtf8(headOf(bytes)))?.[1].trim();
  if (text === undefined) return undefined;
  const known =
    /^matrix\s+(?:coordinate|(array))\s+(?:real|double|integer|unsigned-integer|(pattern))\s+(?:general|(symmetric))$/i;
  const match = known.exec(text);
  if (match) return { isDense: !!match[1], isPattern: !!match[2], isSymmetric: !!match[3] };
  throw invalid.use(
    `the banner says ${quote(text)}. A graph is a matrix, coordinate or array, of real, integer or pattern entries, and general or symmetric.`,
    { line: 1 },
  );
}
