import { type Bytes, loaded, WINDOW } from "../text/bytes.js";
import { decodeUtf8 } from "../text/encoding.js";
import { isErrorValue } from "../text/words.js";

const [TAB, LF, CR, SPACE, QUOTE, HASH, PERCENT] = Array.from('\t\n\r "#%', (character) => character.charCodeAt(0));

const endsLine = (byte?: number) => byte === LF || byte === CR || byte === undefined;
const isSpace = (byte?: number) => byte === SPACE || byte === TAB;

/**
 * A list of edges without the comments at the ends of its lines, or `undefined` if it has none. Such a comment starts
 * with # or % after the first two cells. Within a cell, as in "Flat #2", the # must have a space on both sides.
 */
export function withoutComments(text: Bytes, delimiter: number): Uint8Array | undefined {
  if (!hasInner(text, HASH) && !hasInner(text, PERCENT)) return undefined;
  const bytes = loaded(text);
  const kept = new Uint8Array(bytes.length);
  let [length, cellsEnded, isQuoted] = [0, 0, false];
  for (let at = 0; at < bytes.length; at++) {
    const startsCell = bytes[at - 1] === delimiter && cellsEnded >= 2;
    const standsApart =
      isSpace(bytes[at - 1]) &&
      bytes[at - 1] !== delimiter &&
      cellsEnded >= 1 &&
      (isSpace(bytes[at + 1]) || cellsEnded >= 2);
    if (
      (bytes[at] === HASH || bytes[at] === PERCENT) &&
      !isQuoted &&
      (startsCell || standsApart) &&
      !isErrorAt(bytes, at)
    ) {
      while (!endsLine(bytes[at + 1])) at++;
      while (isSpace(kept[length - 1]) || kept[length - 1] === delimiter) length--;
      continue;
    }
    kept[length++] = bytes[at];
    if (endsLine(bytes[at])) [cellsEnded, isQuoted] = [0, false];
    if (bytes[at] === QUOTE) isQuoted = !isQuoted;
    if (bytes[at] === delimiter && !isQuoted) cellsEnded++;
  }
  return length < bytes.length ? kept.subarray(0, length) : undefined;
}

/** A spreadsheet's #N/A is a cell. */
const isErrorAt = (bytes: Uint8Array, at: number) =>
  isErrorValue(/^[#\w/!?]*/.exec(decodeUtf8(bytes.subarray(at, at + 16)))?.[0] ?? "");

/** Most large files have none, and are not loaded whole. */
function hasInner(text: Bytes, mark: number): boolean {
  const window = new Uint8Array(Math.min(WINDOW + 1, text.length));
  for (let start = 0; start < text.length; start += WINDOW) {
    const part = text.subarray(start, start + WINDOW + 1, window);
    for (let at = part.indexOf(mark, 1); at > 0; at = part.indexOf(mark, at + 1))
      if (!endsLine(part[at - 1])) return true;
  }
  return false;
}
