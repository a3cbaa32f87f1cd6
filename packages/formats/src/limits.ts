import { invalid, requireHeap } from "@efx-orient/model/internal";

const MB = 1_000_000;
const SPACE = 0x20;

/** The most bytes that a file of each kind may have. */
export const FILE_LIMITS = {
  table: 2000 * MB,
  json: 250 * MB,
  xml: 250 * MB,
  dot: 20 * MB,
  graph: 250 * MB,
  markdown: 20 * MB,
  xlsx: 300 * MB,
} as const;

const MOST_NESTING = 100;
export const MOST_COLUMNS = 16_384;
export const MOST_CELL_BYTES = 1 * MB;
export const MOST_SHEET_CELLS = 50_000_000;
export const MOST_DOT_EDGES = 1_000_000;

export function requireSize(bytes: number, limit: number, what: string): void {
  if (bytes <= limit) return;
  const remedy = limit === FILE_LIMITS.table ? "Split the instance." : "CSV files may be larger.";
  throw invalid.size(`${what} is larger than the limit of ${limit / MB} MB. ${remedy}`);
}

/** The limit for a file whose format is not known yet. */
export function requireFileSize(bytes: number): void {
  requireSize(bytes, FILE_LIMITS.table, "the file");
}

/** Measured bytes of heap that a parser keeps for each of these characters, beside the text itself. */
const HEAP_PER_CHARACTER = {
  json: { "{": 270, "[": 180, ",": 42 },
  xml: { "<": 95, "=": 80 },
  dot: { "\n": 100, "=": 100 },
  graph: { "\n": 100, " ": 130, "\t": 130 },
};

export function requireHeapFor(kind: keyof typeof HEAP_PER_CHARACTER, text: Uint8Array, title: string): void {
  const prices = new Uint16Array(256).fill(1);
  for (const [character, price] of Object.entries(HEAP_PER_CHARACTER[kind])) prices[character.charCodeAt(0)] = price;
  let bytes = 0;
  // Indentation costs no more than one space.
  for (let at = 0; at < text.length; at++) bytes += text[at] === SPACE && text[at - 1] <= SPACE ? 1 : prices[text[at]];
  requireHeap(bytes, `Reading this ${title} file`);
}

export function requireNesting(depth: number): void {
  if (depth > MOST_NESTING) throw invalid.size(`the file is nested deeper than the limit of ${MOST_NESTING} levels.`);
}
