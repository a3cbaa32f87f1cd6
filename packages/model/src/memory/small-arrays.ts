// V8 keeps a typed array of more than 64 bytes outside its heap, and moves a smaller one there as soon as a view of it is
// made. Either costs as much as solving a graph of a few chores. So small arrays are cut from shared blocks, as Node's
// buffers are. A block is never used again, and goes when its last array does. Such arrays are not for users, who may
// transfer their buffers.

const BLOCK_BYTES = 1 << 14;
const MOST_SMALL_BYTES = 1 << 10;

let block = new ArrayBuffer(0);
let used = BLOCK_BYTES;

/** Where the next `size` bytes start in `block`, which may be a new one afterwards. */
function reserve(size: number): number {
  if (used + size > BLOCK_BYTES) [block, used] = [new ArrayBuffer(BLOCK_BYTES), 0];
  const start = used;
  used += (size + 7) & ~7;
  return start;
}

/** As `new Int32Array(length)`. */
export function newInts(length: number): Int32Array {
  if (4 * length > MOST_SMALL_BYTES) return new Int32Array(length);
  const start = reserve(4 * length);
  return new Int32Array(block, start, length);
}

/** As `new Uint8Array(length)`. */
export function newBytes(length: number): Uint8Array {
  if (length > MOST_SMALL_BYTES) return new Uint8Array(length);
  const start = reserve(length);
  return new Uint8Array(block, start, length);
}

/** The start of an array, for a user: a copy if it is small, and otherwise a view. */
export function firstEntries<Entries extends Int32Array | Uint16Array | Float64Array>(
  array: Entries,
  length: number,
): Entries {
  if (array.byteLength > MOST_SMALL_BYTES) return array.subarray(0, length) as Entries;
  const copy = new (array.constructor as new (length: number) => Entries)(length);
  for (let at = 0; at < length; at++) copy[at] = array[at];
  return copy;
}
