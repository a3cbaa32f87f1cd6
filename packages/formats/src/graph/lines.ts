import { type Decimal, invalid, locate, parseDecimal, quote } from "@efx-orient/model/internal";
import { decodeUtf8 } from "../text/encoding.js";

const [TAB, LF, CR, SPACE, QUOTE, ZERO] = Array.from('\t\n\r "0', (character) => character.charCodeAt(0));
const MOST_DIGITS = 15;

/** The words of a text, line by line. A whole number is read straight from its bytes. */
export class Lines {
  /** From 1. */
  line = 0;
  private at = 0;

  /** A line that starts with one of `commentMarks` is skipped. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly commentMarks: string,
  ) {}

  /** Runs a reader, and adds the line at which it stood to any error. */
  static read<T>(bytes: Uint8Array, commentMarks: string, reader: (lines: Lines) => T): T {
    const lines = new Lines(bytes, commentMarks);
    try {
      return reader(lines);
    } catch (error) {
      throw locate(error, { line: lines.line || undefined });
    }
  }

  /** Leaves this line, and moves to the next that is no comment. Returns false after the last. */
  next(keepsBlank = false): boolean {
    const { bytes } = this;
    for (;;) {
      if (this.line > 0) {
        this.skipLine();
        this.at += bytes[this.at] === CR && bytes[this.at + 1] === LF ? 2 : 1;
      }
      if (this.at >= bytes.length) return false;
      this.line++;
      const isBlank = !this.hasWord();
      if (isBlank ? keepsBlank : !this.commentMarks.includes(String.fromCharCode(bytes[this.at]))) return true;
    }
  }

  /** Whether this line has more. */
  hasWord(): boolean {
    const { bytes } = this;
    while (bytes[this.at] === SPACE || bytes[this.at] === TAB) this.at++;
    return this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR;
  }

  /** Whether the next word on this line starts with this character. */
  startsWith(character: string): boolean {
    return this.hasWord() && this.bytes[this.at] === character.charCodeAt(0);
  }

  /** Moves past this character, if it comes next. */
  skip(character: string): void {
    if (this.startsWith(character)) this.at++;
  }

  /** The next word, or text in double quotes. `what` names it if it is missing. */
  word(what: string): string {
    if (!this.hasWord()) throw invalid.blank(`${what} is missing.`);
    const { bytes, at: start } = this;
    if (bytes[start] !== QUOTE) {
      do this.at++;
      while (bytes[this.at] > SPACE);
      return this.at === start + 1 ? String.fromCharCode(bytes[start]) : decodeUtf8(bytes.subarray(start, this.at));
    }
    do this.at++;
    while (this.at < bytes.length && bytes[this.at] !== QUOTE && bytes[this.at] !== LF && bytes[this.at] !== CR);
    if (bytes[this.at] !== QUOTE) throw invalid.file(`${what} has no closing quote.`);
    return decodeUtf8(bytes.subarray(start + 1, this.at++));
  }

  /** All that is left of this line. */
  rest(): string {
    const start = this.at;
    this.skipLine();
    return decodeUtf8(this.bytes.subarray(start, this.at)).trim();
  }

  whole(what: string): number {
    const value = this.digits();
    if (value >= 0) return value;
    throw invalid.number(
      `${what} must be a whole number of at most ${MOST_DIGITS} digits, not ${quote(this.word(what))}.`,
    );
  }

  /** The number of a vertex, from 0, where the file counts them from 1 to `count`. */
  vertex(count: number): number {
    const number = this.whole("a vertex");
    if (number >= 1 && number <= count) return number - 1;
    throw invalid.value(`there is no vertex ${number}: the header has them from 1 to ${count}.`);
  }

  decimal(what: string): Decimal {
    const value = this.digits();
    return value >= 0 ? value : parseDecimal(this.word(what));
  }

  /** `expected` says what such a line holds. */
  requireEnd(expected: string): void {
    if (this.hasWord()) throw invalid.file(`${quote(this.rest())} is too much. Expected only ${expected}.`);
  }

  /** The next word if it is only digits. Otherwise -1, and the word stays. */
  private digits(): number {
    if (!this.hasWord()) return -1;
    const { bytes, at: start } = this;
    let [end, value] = [start, 0];
    for (; bytes[end] >= ZERO && bytes[end] <= ZERO + 9; end++) value = 10 * value + bytes[end] - ZERO;
    if (end === start || end - start > MOST_DIGITS || bytes[end] > SPACE) return -1;
    this.at = end;
    return value;
  }

  private skipLine(): void {
    const { bytes } = this;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
  }
}
