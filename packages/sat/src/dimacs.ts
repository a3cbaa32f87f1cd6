import { FormulaError } from "./errors.js";
import { type Formula, FormulaBuilder, MAX_VARIABLES } from "./formula.js";

const MAX_CLAUSES = 300_000_000;
const [TAB, LF, CR, SPACE, PERCENT, PLUS, MINUS, ZERO, C, P] = Array.from("\t\n\r %+-0cp", (c) => c.charCodeAt(0));

/**
 * Reads DIMACS CNF: clauses over several lines or several on a line, comments anywhere, the empty clause, and
 * SATLIB's closing `%`. Counts that differ from the header are refused, since that is how a cut-off file shows.
 */
export function parseDimacs(input: string | Uint8Array): Formula {
  const bytes = toUtf8(input);
  const builder = new FormulaBuilder();
  let declaredClauses = -1;
  let clauseIsOpen = false;
  let line = 1;
  let at = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  const fail = (problem: string) => new FormulaError(`line ${line}: ${problem}`);
  const textUntil = (start: number) => new TextDecoder().decode(bytes.subarray(start, Math.min(at, start + 200)));

  while (at < bytes.length && bytes[at] !== PERCENT) {
    const start = at;
    const first = bytes[at];
    if (isSpace(first)) {
      if (first === LF || (first === CR && bytes[at + 1] !== LF)) line++;
      at++;
    } else if (first === C || first === P) {
      while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
      if (first === C) continue;
      if (declaredClauses >= 0) throw fail("a second header. A file holds one formula.");
      [builder.variableCount, declaredClauses] = parseHeader(textUntil(start), fail);
    } else {
      if (first === MINUS || first === PLUS) at++;
      const digitsStart = at;
      let variable = 0;
      for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) variable = 10 * variable + bytes[at] - ZERO;
      if (at === digitsStart || (at < bytes.length && !isSpace(bytes[at]))) {
        while (at < bytes.length && !isSpace(bytes[at])) at++;
        throw fail(`${JSON.stringify(textUntil(start))} is not a literal. Write whole numbers; comments start with c.`);
      }
      if (declaredClauses < 0) throw fail('a clause before the header. Start with "p cnf VARIABLES CLAUSES".');
      if (variable > builder.variableCount) {
        throw fail(`variable ${variable} is past the ${builder.variableCount} of the header. Correct the header.`);
      }
      clauseIsOpen = variable !== 0;
      builder.add(first === MINUS ? -variable : variable);
    }
  }
  if (declaredClauses < 0) throw fail('there is no header. Start with "p cnf VARIABLES CLAUSES".');
  if (clauseIsOpen) throw fail("the last clause has no closing 0. Add it, unless the file was cut off.");
  if (builder.clauseCount !== declaredClauses) {
    throw fail(
      `the header promises ${declaredClauses} clauses but there are ${builder.clauseCount}. Correct the header, unless the file was cut off.`,
    );
  }
  return builder.build();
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

/** A formula as DIMACS CNF, in pieces, since a large one does not fit in a string. */
export function* writeDimacs({ variableCount, clauseCount, literals }: Formula): Generator<string> {
  let piece = `p cnf ${variableCount} ${clauseCount}\n`;
  for (let at = 0; at < literals.length; at++) {
    piece += literals[at] === 0 ? "0\n" : `${literals[at]} `;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
