import { LIMITS } from "./limits.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
export const scratch = new Uint8Array(3 * LIMITS.nameBytes);

/** Up to this length, ASCII is faster to convert here than through a call of the encoder or decoder. */
const SHORT = 12;

/** Puts a name's UTF-8 in `scratch`, cut off if it is far too long, and returns its length. */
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

/** Differs from run to run, so that no file can be built to collide. Numbering never depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
