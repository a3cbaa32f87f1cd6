/**
 * A file's bytes, which need not be in memory. A `Uint8Array` is one. Fresh memory costs more than parsing what is in
 * it, so a large text is read through one small window.
 */
export interface Bytes {
  readonly length: number;
  /** The bytes from `start` up to `end`, or to the last. They may be put in `window`, if they fit there. */
  subarray(start: number, end: number, window?: Uint8Array): Uint8Array;
}

export const WINDOW = 1 << 18;

export function loaded(bytes: Bytes): Uint8Array {
  return bytes.subarray(0, bytes.length);
}

export function headOf(bytes: Bytes): Uint8Array {
  return bytes.subarray(0, 4096);
}

/** Leaves out some bytes at each end, and reads none. */
export function trimmed(bytes: Bytes, before: number, after = 0): Bytes {
  const length = bytes.length - before - after;
  return {
    length,
    subarray: (start, end, window) => bytes.subarray(before + start, before + Math.min(end, length), window),
  };
}
