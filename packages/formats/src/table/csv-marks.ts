import { isCleanAt } from "../text/names.js";

/** The bytes are looked at in groups of this many, which give one bit each of a number. */
export const GROUP = 32;

const [LOW_BITS, TOP_BITS, QUOTES] = [0x7f7f7f7f, 0x80808080 | 0, 0x22222222];

/**
 * Finds, four bytes at a time, all that can end a cell or make it odd: the delimiter, quotes, control characters, and
 * characters that may need cleaning. It puts their places in `marks`, and returns how many there are. `to - from` is a
 * multiple of `GROUP`, and two more bytes follow.
 */
export function findMarks(
  { bytes, view }: { bytes: Uint8Array; view: DataView },
  from: number,
  to: number,
  delimiter: number,
  marks: Int32Array,
): number {
  const delimiters = Math.imul(delimiter, 0x01010101);
  let count = 0;
  for (let group = from; group < to; group += GROUP) {
    let bits = 0;
    for (let offset = 0; offset < GROUP; offset += 8) {
      const first = markedIn(view.getInt32(group + offset, true), delimiters);
      const second = markedIn(view.getInt32(group + offset + 4, true), delimiters);
      // The product gathers the eight bits in its top byte.
      bits |= (Math.imul((first >>> 7) | (second >>> 3), 0x01020408) >>> 24) << offset;
    }
    for (; bits !== 0; bits &= bits - 1) {
      const at = group + 31 - Math.clz32(bits & -bits);
      marks[count] = at;
      if (bytes[at] < 0x80 || !isCleanAt(bytes, at)) count++;
    }
  }
  return count;
}

/** The top bit of each byte that is the delimiter, a quote, below a space, or the first of several in a character. */
function markedIn(word: number, delimiters: number): number {
  const low = word & LOW_BITS;
  // Each sum carries into the top bit of a byte unless that is one of these.
  const isOrdinary = (low + 0x60606060) & ((low ^ delimiters) + LOW_BITS) & ((low ^ QUOTES) + LOW_BITS);
  return (~(isOrdinary | word) | (word & (word << 1))) & TOP_BITS;
}
