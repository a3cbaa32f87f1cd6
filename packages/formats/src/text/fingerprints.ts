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
  const prints = new Int32Array(length);
  inBlocks(length, (from, to) => {
    for (let index = from; index < to; index++) {
      let hash = 0;
      for (let at = offsets[index], end = offsets[index + 1]; at < end; at++)
        hash = Math.imul(hash + FOLDED[bytes[at]], FACTORS[bytes[at]]);
      prints[index] = hash;
    }
  });
  return repeatedHashes(prints);
}

/** The positions of the hashes that come up more than once, and of a few others. */
export function repeatedHashes(hashes: Int32Array): Int32Array {
  // A small table lets a few in a hundred through by chance. Those are tried again, on other bits.
  const suspects = repeatsIn(hashes);
  return repeatsIn(suspects.map((index) => Math.imul(hashes[index], 0x9e3779b1))).map((at) => suspects[at]);
}

/** The positions of the hashes whose top bits come up more than once. */
function repeatsIn(hashes: Int32Array): Int32Array {
  const bits = Math.min(Math.ceil(Math.log2(hashes.length + 1)) + 4, 28);
  // Two bits for each value: it was seen, and it was seen again.
  const seen = new Int32Array(2 ** (bits - 4)).fill(0);
  inBlocks(hashes.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const value = hashes[at] >>> (32 - bits);
      const once = 1 << (2 * value);
      seen[value >> 4] |= once | ((seen[value >> 4] & once) << 1);
    }
  });
  return select(hashes.length, (at) => {
    const value = hashes[at] >>> (32 - bits);
    return (seen[value >> 4] & (2 << (2 * value))) !== 0;
  });
}

/** Whether the names are ASCII without capitals, control characters or two spaces in a row. */
function areAllFolded({ view, offsets, length }: NameTable): boolean {
  const size = offsets[length];
  let isFolded = size >= 5 && (unfolded(view.getInt32(0, true)) & TOP_BITS) === 0;
  inBlocks(Math.ceil((size - 1) / 4), (from, to) => {
    isFolded &&= (unfoldedIn(view, 4 * from, 4 * to, size - 5) & TOP_BITS) === 0;
  });
  return isFolded;
}

/** Each step looks at four bytes, and at the four from one further on. None starts after `last`. */
function unfoldedIn(view: DataView, from: number, to: number, last: number): number {
  let bits = 0;
  for (let next = from; next < to; next += 4) {
    const at = Math.min(next, last);
    const second = view.getInt32(at + 1, true);
    const twoSpaces = ((view.getInt32(at, true) ^ 0x20202020) | (second ^ 0x20202020)) - 0x01010101;
    bits |= unfolded(second) | twoSpaces;
  }
  return bits;
}

const TOP_BITS = 0x80808080 | 0;

/** The top bit of some byte is set if any is beyond ASCII, a control character, or from "A" to "Z". */
const unfolded = (word: number) => word | (word - 0x20202020) | ((word + 0x3f3f3f3f) & ~(word + 0x25252525));
