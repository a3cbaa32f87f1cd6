import { invalid, quote, warning } from "@efx-orient/model/internal";
import { tip } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { type Bytes, headOf, loaded, trimmed, WINDOW } from "./bytes.js";

const NAME_IT = tip("Or name its encoding with --encoding.");
const CHUNK = 1 << 24;
const UTF8 = new TextDecoder();

/** A text file as UTF-8 without a byte-order mark. A file that is that already is not copied. */
export function toUtf8(bytes: Bytes, reading: Reading): Bytes {
  const head = headOf(bytes);
  const marked = markedEncoding(head);
  const encoding = marked ?? reading.encoding ?? unmarkedUtf16(head) ?? declaredEncoding(head);
  const isUtf8 = encoding === undefined || decoderFor(encoding).encoding === "utf-8";
  const text = !isUtf8
    ? transcode(loaded(bytes), encoding)
    : isValidUtf8(bytes)
      ? trimmed(bytes, marked ? 3 : 0)
      : fromLegacy(loaded(bytes), encoding !== undefined, reading);
  if (headOf(text).includes(0)) throw invalid.encoding("this is not a text file. Save it as CSV in UTF-8, or as xlsx.");
  // DOS ends a text file with Ctrl-Z.
  return text.length > 0 && text.subarray(text.length - 1, text.length)[0] === 0x1a ? trimmed(text, 0, 1) : text;
}

export function decodeUtf8(bytes: Uint8Array): string {
  return UTF8.decode(bytes);
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw invalid.encoding("the file is in UTF-32, which cannot be read. Save it as UTF-8.");
  }
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  return startsWith(bytes, [0xfe, 0xff]) ? "utf-16be" : undefined;
}

/** In UTF-16, the punctuation and digits of any of our formats have a zero as every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const head = bytes.subarray(0, 1024);
  for (let at = 0; at < head.length; at++) zeros[at & 1] += +(head[at] === 0);
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** A declaration that can be read one byte at a time is not in UTF-16, whatever it says. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(decodeUtf8(bytes.subarray(0, 200)))?.[1];
  return /^utf-?16/i.test(declared ?? "") ? undefined : declared;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw invalid.encoding(`the encoding ${quote(encoding)} is not known. Try utf-8, utf-16le or windows-1252.`);
  }
}

/** In pieces, since a string holds at most 512 MB. Streaming also avoids Node 20's decoding of Windows-1252 as Latin-1. */
function* decodePieces(bytes: Uint8Array, decoder: TextDecoder): Generator<string> {
  for (let at = 0; at < bytes.length; at += CHUNK)
    yield decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
  yield decoder.decode();
}

interface Runtime {
  readonly process?: { getBuiltinModule?(name: "node:buffer"): { isUtf8(bytes: Uint8Array): boolean } };
}

function isValidUtf8(bytes: Bytes): boolean {
  // Node can tell without decoding, in a tenth of the time.
  const isValid = (globalThis as Runtime).process?.getBuiltinModule?.("node:buffer").isUtf8 ?? decodes;
  const window = new Uint8Array(Math.min(WINDOW, bytes.length));
  for (let start = 0, length = 0; start < bytes.length; start += length) {
    const piece = bytes.subarray(start, start + WINDOW, window);
    length = piece.length;
    // The last character may be cut, so it goes with the next piece. It has at most three bytes after its first.
    if (start + length < bytes.length) while ((piece[--length] & 0xc0) === 0x80 && length > WINDOW - 4);
    if (!isValid(piece.subarray(0, length))) return false;
  }
  return true;
}

function decodes(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const decoder = decoderFor(encoding);
  let pieces: Uint8Array[];
  try {
    pieces = Array.from(decodePieces(bytes, decoder), (piece) => new TextEncoder().encode(piece));
  } catch {
    throw invalid.encoding(`the file is not valid ${encoding}. Save it as UTF-8.`, {}, [NAME_IT]);
  }
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/** Bytes that are not UTF-8 are taken for Windows-1252, unless the file says, or partly is, UTF-8. */
function fromLegacy(bytes: Uint8Array, claimsUtf8: boolean, { notices }: Reading): Uint8Array {
  let line = 1;
  let isLineFound = false;
  let isPartlyUtf8 = false;
  for (const piece of decodePieces(bytes, new TextDecoder())) {
    isPartlyUtf8 ||= /[\u0080-\ufffc]/.test(piece);
    const [before, after] = piece.split("\ufffd", 2);
    if (!isLineFound) line += before.match(/\r\n?|\n/g)?.length ?? 0;
    isLineFound ||= after !== undefined;
  }
  if (claimsUtf8 || isPartlyUtf8) {
    throw invalid.encoding("this line is not valid UTF-8. Save the file as UTF-8.", { line }, [NAME_IT]);
  }
  const message = "The file is not UTF-8, so it was read as Windows-1252.";
  notices.push(warning("encoding", message, [tip("If names look wrong, use --encoding.")]));
  return transcode(bytes, "windows-1252");
}
