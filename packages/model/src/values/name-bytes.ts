import { LIMITS } from "../memory/limits.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const scratch = new Uint8Array(3 * LIMITS.nameBytes);
export const scratchView = viewOf(scratch);

/** Up to this length, ASCII is faster to convert here than through a call of the encoder or decoder. */
const SHORT = 12;

/** Puts a name's UTF-8 in `scratchView`, cut off if it is far too long, and returns its length. */
export function toScratch(name: string): number {
  let at = 0;
  for (; at < name.length && at < SHORT && name.charCodeAt(at) < 0x80; at++) scratch[at] = name.charCodeAt(at);
  return at === name.length ? at : encoder.encodeInto(name, scratch).written;
}

export function decode(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end && end - start <= SHORT && bytes[at] < 0x80; at++)
    text += String.fromCharCode(bytes[at]);
  return text.length === end - start ? text : decoder.decode(bytes.subarray(start, end));
}

// Names are hashed four bytes at a time, and compared and copied eight at a time, where the last step may overlap the one
// before. That takes fewer steps, and the same number for names of nearly the same length, so the processor guesses the
// branches right. Eight bytes travel as a double, which is exact: no UTF-8 has the bits of NaN or of minus zero.

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Differs from run to run, so that no file can be built to collide. Numbering never depends on it. */
const SEED = (Math.random() * 2 ** 32) | 1;

function mix(hash: number, word: number): number {
  const spread = Math.imul(hash ^ word, 0x85ebca6b);
  const mixed = Math.imul(spread ^ (spread >>> 15), SEED);
  return mixed ^ (mixed >>> 16);
}

const SIGN = 1 << 31;

/** Always negative. */
export function hashOf(source: DataView, start: number, end: number): number {
  let hash = SEED ^ (end - start);
  if (end - start < 4) {
    for (let at = start; at < end; at++) hash = mix(hash, source.getUint8(at) << 8);
    return hash | SIGN;
  }
  for (let at = start; at < end - 4; at += 4) hash = mix(hash, source.getInt32(at, true));
  return mix(hash, source.getInt32(end - 4, true)) | SIGN;
}

/** Whether `length` bytes from each place are the same. */
export function areEqual(x: DataView, xStart: number, y: DataView, yStart: number, length: number): boolean {
  if (length < 8) {
    for (let at = 0; at < length; at++) if (x.getUint8(xStart + at) !== y.getUint8(yStart + at)) return false;
    return true;
  }
  for (let at = 0; at < length - 8; at += 8) {
    if (x.getFloat64(xStart + at, true) !== y.getFloat64(yStart + at, true)) return false;
  }
  return x.getFloat64(xStart + length - 8, true) === y.getFloat64(yStart + length - 8, true);
}

/** The value of the 1 to `mostDigits` digits at `source[start .. end)`, or -1 for anything else. 15 are exact. */
export function wholeNumberAt(source: DataView, start: number, end: number, mostDigits = 15): number {
  if (end <= start || end - start > mostDigits) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = source.getUint8(at) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** Copies `source[start .. end)` to `target` at `to`, and returns where it ends there. */
export function copyBytes(source: DataView, start: number, end: number, target: DataView, to: number): number {
  const length = end - start;
  if (length < 4) {
    for (let at = 0; at < length; at++) target.setUint8(to + at, source.getUint8(start + at));
  } else if (length < 8) {
    target.setInt32(to, source.getInt32(start, true), true);
    target.setInt32(to + length - 4, source.getInt32(end - 4, true), true);
  } else {
    for (let at = 0; at < length - 8; at += 8) target.setFloat64(to + at, source.getFloat64(start + at, true), true);
    target.setFloat64(to + length - 8, source.getFloat64(end - 8, true), true);
  }
  return to + length;
}
