import { FormulaError } from "./errors.js";
import { type Formula, MAX_VARIABLES } from "./formula.js";

const MAX_CLAUSES = 300_000_000;
const [TAB, LF, CR, SPACE, PERCENT, PLUS, MINUS, ZERO, C, P] = Array.from("\t\n\r %+-0cp", (c) => c.charCodeAt(0));

/**
 * Reads DIMACS CNF: clauses over several lines or several on a line, comments anywhere, the empty clause, and
 * SATLIB's closing `%`. Counts that differ from the header are refused, since that is how a cut-off file shows.
 */
export function parseDimacs(input: string | Uint8Array): Formula {
  const bytes = toUtf8(input);
  const reader = new DimacsReader(bytes);
  while (reader.readLiterals()) reader.readOther();
  return reader.finish();
}

class DimacsReader {
  /** A literal takes two bytes or more. The part that stays unused is never touched, and so takes no memory. */
  private readonly literals: Int32Array;
  private length = 0;
  private clauseCount = 0;
  /** -1 before the header. */
  private variableCount = -1;
  private declaredClauses = 0;
  private at: number;

  constructor(private readonly bytes: Uint8Array) {
    this.literals = new Int32Array((bytes.length + 1) >>> 1);
    this.at = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  /** The hot loop. Returns whether it stopped at something else than the formula's end. */
  readLiterals(): boolean {
    const { bytes, literals, variableCount } = this;
    const size = bytes.length;
    let { at, length, clauseCount } = this;
    for (; at < size; at++) {
      const first = bytes[at];
      if (first <= SPACE && isSpace(first)) continue;
      const digitsStart = at + +(first === MINUS) + +(first === PLUS);
      let end = digitsStart;
      let variable = 0;
      for (; end < size && bytes[end] >= ZERO && bytes[end] <= ZERO + 9 && variable <= variableCount; end++) {
        variable = 10 * variable + bytes[end] - ZERO;
      }
      if (end === digitsStart || variable > variableCount || (end < size && !isSpace(bytes[end]))) break;
      literals[length++] = variable - 2 * variable * +(first === MINUS);
      clauseCount += +(variable === 0);
      at = end;
    }
    [this.at, this.length, this.clauseCount] = [Math.min(at, size), length, clauseCount];
    return at < size && bytes[at] !== PERCENT;
  }

  /** A comment, the header, or a fault. */
  readOther(): void {
    const { bytes, at: start } = this;
    const isLine = bytes[start] === C || bytes[start] === P;
    const ends = (byte: number) => (isLine ? byte === LF || byte === CR : isSpace(byte));
    while (this.at < bytes.length && !ends(bytes[this.at])) this.at++;
    if (bytes[start] === C) return;
    if (this.variableCount >= 0 && bytes[start] === ZERO && bytes[start + 1] === C) {
      // A comment may follow a clause's 0 with no space.
      this.literals[this.length++] = 0;
      this.clauseCount++;
      this.at = start + 1;
      return;
    }
    const text = new TextDecoder().decode(bytes.subarray(start, Math.min(this.at, start + 200)));
    if (isLine) {
      if (this.variableCount >= 0) throw this.fail("a second header. A file holds one formula.");
      [this.variableCount, this.declaredClauses] = parseHeader(text, (problem) => this.fail(problem));
      return;
    }
    if (!/^[+-]?\d+$/.test(text))
      throw this.fail(`${JSON.stringify(text)} is not a literal. Write whole numbers; comments start with c.`);
    if (this.variableCount < 0) throw this.fail('a clause before the header. Start with "p cnf VARIABLES CLAUSES".');
    throw this.fail(
      `variable ${Math.abs(Number(text))} is past the ${this.variableCount} of the header. Correct the header.`,
    );
  }

  finish(): Formula {
    const { variableCount, clauseCount, declaredClauses } = this;
    const literals = this.literals.subarray(0, this.length);
    if (variableCount < 0) throw this.fail('there is no header. Start with "p cnf VARIABLES CLAUSES".');
    if (literals.at(-1)) throw this.fail("the last clause has no closing 0. Add it, unless the file was cut off.");
    if (clauseCount === declaredClauses) return { variableCount, clauseCount, literals };
    throw this.fail(
      `the header promises ${declaredClauses} clauses but there are ${clauseCount}. Correct the header, unless the file was cut off.`,
    );
  }

  private fail(problem: string): FormulaError {
    const { bytes } = this;
    let line = 1;
    for (let at = 0; at < this.at; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    return new FormulaError(`line ${line}: ${problem}`);
  }
}

function toUtf8(input: string | Uint8Array): Uint8Array {
  if (typeof input === "string") return new TextEncoder().encode(input);
  const utf16 = { 65534: "utf-16le", 65279: "utf-16be" }[input[0] * 256 + input[1]];
  return utf16 ? new TextEncoder().encode(new TextDecoder(utf16).decode(input)) : input;
}

function isSpace(byte: number): boolean {
  return byte === SPACE || (byte >= TAB && byte <= CR);
}

function parseHeader(text: string, fail: (problem: string) => Error): [number, number] {
  const match = /^p\s+cnf\s+(\d+)\s+(\d+)(\s*|\s+c.*)$/.exec(text);
  if (!match) throw fail(`the header ${JSON.stringify(text)} is not "p cnf VARIABLES CLAUSES".`);
  const [variables, clauses] = [Number(match[1]), Number(match[2])];
  if (variables > MAX_VARIABLES || clauses > MAX_CLAUSES) {
    throw fail(`the header is past the limits of ${MAX_VARIABLES} variables and ${MAX_CLAUSES} clauses.`);
  }
  return [variables, clauses];
}

/** A formula as DIMACS CNF, in pieces, since a large one does not fit in a string. Its `comments` follow the header, which stays the first line. */
export function* writeDimacs(
  { variableCount, clauseCount, literals }: Formula,
  { comments = [] }: { readonly comments?: Iterable<string> } = {},
): Generator<string> {
  let piece = `p cnf ${variableCount} ${clauseCount}\n`;
  for (const comment of comments) {
    piece += `c ${comment.replace(/\r\n?|\n/g, "\nc ")}\n`;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  for (let at = 0; at < literals.length; at++) {
    piece += literals[at] === 0 ? "0\n" : `${literals[at]} `;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
