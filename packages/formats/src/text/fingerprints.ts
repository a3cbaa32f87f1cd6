import { inBlocks, type NameTable, select } from "@efx-orient/model/internal";

// Comparing a million names without their case would take as long as reading them. Two that are equal in that sense have
// the same ASCII letters and digits, so only those whose letters and digits hash alike need to be compared.

/** Lower case, and 0 for a byte that does not count. Letters beyond ASCII can have i and k as their lower case. */
const FOLDED = new Uint8Array(256).map((_, byte) =>
  /[0-9a-hjl-z]/i.test(String.fromCharCode(byte)) ? byte | 0x20 : 0,
);
const FACTORS = new Int32Array(FOLDED).map((byte) => (byte === 0 ? 1 : 0x2f0b4c47));

/** The names that may differ from another only in case or spacing, ascending. O(bytes). */
export function sharingFingerprints(names: NameTable): Int32Array {
  if (areAllFolded(names)) return new Int32Array();
  const { bytes, offsets, length } = names;
  const bits = Math.min(Math.ceil(Math.log2(length + 1)) + 5, 28);
  const prints = new Int32Array(length);
  inBlocks(length, (from, to) => {
    for (let index = from; index < to; index++) {
      let hash = 0;
      for (let at = offsets[index], end = offsets[index + 1]; at < end; at++)
        hash = Math.imul(hash + FOLDED[bytes[at]], FACTORS[bytes[at]]);
      prints[index] = hash >>> (32 - bits);
    }
  });
  // Two bits for each fingerprint: it was seen, and it was seen again.
  const seen = new Int32Array(2 ** (bits - 4)).fill(0);
  for (let index = 0; index < length; index++) {
    const once = 1 << (2 * prints[index]);
    seen[prints[index] >> 4] |= once | ((seen[prints[index] >> 4] & once) << 1);
  }
  return select(length, (index) => (seen[prints[index] >> 4] & (2 << (2 * prints[index]))) !== 0);
}

/** Whether the names are ASCII without capitals, control characters or two spaces in a row. It reads four bytes at a time. */
function areAllFolded({ view, offsets, length }: NameTable): boolean {
  const size = offsets[length];
  if (size < 5) return false;
  for (let next = 0; next < size - 1; next += 4) {
    const at = Math.min(next, size - 5);
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + 1, true);
    const twoSpaces = ((first ^ 0x20202020) | (second ^ 0x20202020)) - 0x01010101;
    if ((unfolded(second) | (at === 0 ? unfolded(first) : 0) | twoSpaces) & 0x80808080) return false;
  }
  return true;
}

/** The top bit of some byte is set if any is beyond ASCII, a control character, or from "A" to "Z". */
const unfolded = (word: number) => word | (word - 0x20202020) | ((word + 0x3f3f3f3f) & ~(word + 0x25252525));
