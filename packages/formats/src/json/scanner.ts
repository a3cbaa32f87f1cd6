import { type NameTable, viewOf } from "@efx-orient/model/internal";
import { decodeUtf8 } from "../text/encoding.js";
import { cleanName } from "../text/names.js";
import { jsonText } from "../write/json-text.js";

const [SPACE, QUOTE, COMMA, ZERO, COLON, BACKSLASH] = Array.from(' ",0:\\', (character) => character.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from("[]{}", (character) => character.charCodeAt(0));

/** The file is not as we write it. The general parser then reads it. It is no `Error`, whose stack is slow to make. */
export class Unusual {}

/** Walks JSON of a known shape in its bytes, and builds no tree. A name of plain ASCII never becomes a string. */
export class JsonScanner {
  /** The last string is `bytes[start .. end)`, without its quotes. */
  start = 0;
  end = 0;
  /** Whether those bytes are its clean name as they stand. */
  isPlain = true;
  readonly view: DataView;
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** Each `open…` returns whether there is a first item, and each `more…` whether there is another. */
  openList(): boolean {
    this.expect(OPEN_LIST);
    return !this.take(CLOSE_LIST);
  }

  moreItems(): boolean {
    return this.take(COMMA) || !this.expect(CLOSE_LIST);
  }

  moreFields(): boolean {
    return this.take(COMMA) || !this.expect(CLOSE_OBJECT);
  }

  key(): string {
    this.string();
    this.expect(COLON);
    return this.parse(this.start - 1, this.end + 1) as string;
  }

  /** The next field must have this key, and the object must not end before it. */
  field(key: string, isFirst = false): void {
    this.expect(isFirst ? OPEN_OBJECT : COMMA);
    if (!this.takeKey(key)) throw new Unusual();
  }

  openObject(): void {
    this.expect(OPEN_OBJECT);
  }

  /** Moves past this key and its colon, if they come next. */
  takeKey(key: string): boolean {
    const { bytes } = this;
    const start = this.skipSpace() + 1;
    if (bytes[start - 1] !== QUOTE || bytes[start + key.length] !== QUOTE) return false;
    for (let at = 0; at < key.length; at++) if (bytes[start + at] !== key.charCodeAt(at)) return false;
    this.at = start + key.length + 1;
    return this.expect(COLON);
  }

  /** A string or a number of 0 or more, as it is written. */
  scalar(): string {
    if (this.bytes[this.skipSpace()] !== QUOTE) return String(this.number());
    this.string();
    return this.isPlain
      ? decodeUtf8(this.bytes.subarray(this.start - 1, this.end + 1))
      : jsonText(this.parse(this.start - 1, this.end + 1));
  }

  closeObject(): void {
    this.expect(CLOSE_OBJECT);
  }

  string(): void {
    this.expect(QUOTE);
    const { bytes, at: start } = this;
    let isPlain = bytes[start] > SPACE;
    let at = start;
    for (; at < bytes.length && bytes[at] !== QUOTE; at++) {
      if (bytes[at] >= SPACE && bytes[at] < 0x7f && bytes[at] !== BACKSLASH) continue;
      isPlain = false;
      if (bytes[at] === BACKSLASH) at++;
    }
    if (at >= bytes.length) throw new Unusual();
    this.start = start;
    this.end = at;
    this.isPlain = isPlain && at > start && bytes[at - 1] > SPACE;
    this.at = at + 1;
  }

  /** The last string, as a clean name. */
  text(): string {
    return cleanName(this.parse(this.start - 1, this.end + 1) as string);
  }

  intern(names: NameTable): number {
    this.string();
    return this.isPlain ? names.internBytes(this.view, this.start, this.end) : names.intern(this.text());
  }

  /** A short whole number as such, and any other as it is written. */
  number(): number | string {
    const { bytes } = this;
    const start = this.skipSpace();
    let value = 0;
    let at = start;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) value = 10 * value + bytes[at] - ZERO;
    const digits = at - start;
    while (
      at < bytes.length &&
      bytes[at] > SPACE &&
      bytes[at] !== COMMA &&
      bytes[at] !== CLOSE_LIST &&
      bytes[at] !== CLOSE_OBJECT
    )
      at++;
    this.at = at;
    if (at - start === digits && digits > 0 && digits < 16 && (digits === 1 || bytes[start] !== ZERO)) return value;
    const text = decodeUtf8(bytes.subarray(start, at));
    if (!/^(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text)) throw new Unusual();
    return text;
  }

  /** Any value. */
  value(): unknown {
    const { bytes } = this;
    const start = this.skipSpace();
    for (let depth = 0; this.at < bytes.length; ) {
      const byte = bytes[this.at];
      const closes = byte === CLOSE_LIST || byte === CLOSE_OBJECT;
      if (depth === 0 && (closes || byte === COMMA)) break;
      depth += +(byte === OPEN_LIST || byte === OPEN_OBJECT) - +closes;
      if (byte === QUOTE) this.string();
      else this.at++;
    }
    return this.parse(start, this.at);
  }

  finish(): void {
    if (this.skipSpace() < this.bytes.length) throw new Unusual();
  }

  private parse(start: number, end: number): unknown {
    try {
      return JSON.parse(decodeUtf8(this.bytes.subarray(start, end)));
    } catch {
      throw new Unusual();
    }
  }

  private skipSpace(): number {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && (bytes[at] === SPACE || bytes[at] === 0x0a || bytes[at] === 0x0d || bytes[at] === 0x09))
      at++;
    this.at = at;
    return at;
  }

  private take(byte: number): boolean {
    const isThere = this.bytes[this.skipSpace()] === byte;
    if (isThere) this.at++;
    return isThere;
  }

  private expect(byte: number): true {
    if (this.take(byte)) return true;
    throw new Unusual();
  }
}
