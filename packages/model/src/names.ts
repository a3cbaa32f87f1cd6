import { InputError, quote } from "./errors.js";
import { grow } from "./grow.js";
import { LIMITS } from "./limits.js";
import { decode, hashOf, scratch, toScratch } from "./name-bytes.js";

/** Distinct names, numbered from 0. */
export interface Names extends Iterable<string> {
  readonly length: number;
  /** The name with this number. */
  at(index: number): string;
  /** The number of a name, or -1. */
  indexOf(name: string): number;
}

/** The bits of a slot that hold a number. They are enough for `LIMITS.agents`. */
const NUMBER = 2 ** 26 - 1;

/**
 * Names kept as UTF-8 in one buffer and found through an open hash table. A reader can add millions straight
 * from a file's bytes, and a writer can copy them out, without making a string. Each operation is O(name).
 */
export class NameTable implements Names {
  length = 0;
  /** Name i is `bytes[offsets[i] .. offsets[i + 1])`. */
  bytes: Uint8Array;
  offsets: Uint32Array;
  /** Each has a name's number plus one, under the top bits of its hash. 0 marks a free slot. */
  private slots: Int32Array;
  /** Keeps the reads of `warm` from being optimised away. */
  protected sink = 0;

  constructor(expected = 16) {
    // Fresh memory that is read before it is written faults twice, so tables are filled first.
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * expected + 32))).fill(0);
    this.offsets = new Uint32Array(expected + 2);
    this.bytes = new Uint8Array(12 * expected);
  }

  at(index: number): string {
    if (!(index >= 0 && index < this.length)) throw new RangeError(`There is no name with number ${index}.`);
    return decode(this.bytes, this.offsets[index], this.offsets[index + 1]);
  }

  /** Many names at once. Cutting them from one string is several times faster than decoding each. */
  pick(indices: Int32Array): string[] {
    const { offsets } = this;
    const size = offsets[this.length];
    const text = 16 * indices.length > this.length && size < 2 ** 28 ? decode(this.bytes, 0, size) : "";
    const names = new Array<string>(indices.length);
    for (let at = 0; at < names.length; at++) {
      names[at] =
        text.length === size ? text.slice(offsets[indices[at]], offsets[indices[at] + 1]) : this.at(indices[at]);
    }
    return names;
  }

  /** The hash that `warm` takes. */
  static readonly hashOf = hashOf;

  /**
   * Brings into the cache what interning names with these hashes will read, and overwrites the hashes. One by one, each
   * name would wait for memory three times in a row. In these short loops the processor overlaps the waits.
   */
  warm(hashes: Int32Array, count: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let at = 0; at < count; at++) this.sink ^= slots[hashes[at] & mask];
    let known = 0;
    for (let at = 0; at < count; at++) {
      let slot = hashes[at] & mask;
      while (slots[slot] !== 0 && ((slots[slot] ^ hashes[at]) & ~NUMBER) !== 0) slot = (slot + 1) & mask;
      if (slots[slot] !== 0) hashes[known++] = (slots[slot] & NUMBER) - 1;
    }
    this.warmNames(hashes, 0, known);
  }

  /** Brings the names numbered `indices[from .. to)` into the cache. */
  warmNames(indices: Int32Array, from: number, to: number): void {
    const { bytes, offsets } = this;
    let sink = 0;
    for (let at = from; at < to; at++) sink ^= offsets[Math.max(indices[at], 0)];
    for (let at = from; at < to; at++) sink ^= bytes[offsets[Math.max(indices[at], 0)]];
    this.sink ^= sink;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  indexOf(name: string): number {
    if (typeof name !== "string" || name.length > LIMITS.nameBytes || !name.isWellFormed()) return -1;
    const end = toScratch(name);
    return (this.slots[this.slotOf(hashOf(scratch, 0, end), scratch, 0, end)] & NUMBER) - 1;
  }

  /** The number of a name, which is added if it is new. */
  intern(name: string): number {
    if (name === "") throw new InputError("a name is empty. Give every agent and chore a name.");
    if (!name.isWellFormed()) throw new InputError(`the name ${quote(name)} holds half a character. Retype it.`);
    return this.internBytes(scratch, 0, toScratch(name));
  }

  internBytes(source: Uint8Array, start: number, end: number): number {
    if (end - start > LIMITS.nameBytes) {
      throw new InputError(`a name is longer than the limit of ${LIMITS.nameBytes} bytes. Shorten it.`);
    }
    const hash = hashOf(source, start, end);
    const slot = this.slotOf(hash, source, start, end);
    if (this.slots[slot] !== 0) return (this.slots[slot] & NUMBER) - 1;
    if (this.length === LIMITS.agents)
      throw new InputError(`there are more than the limit of ${LIMITS.agents} names. Split the instance.`);

    this.append(source, start, end);
    this.slots[slot] = (hash & ~NUMBER) | this.length;
    if (3 * this.length > 2 * this.slots.length) this.rehash();
    return this.length - 1;
  }

  private append(source: Uint8Array, start: number, end: number): void {
    let to = this.offsets[this.length];
    if (to + end - start > this.bytes.length) this.bytes = grow(this.bytes, to + end - start);
    if (this.length + 2 > this.offsets.length) this.offsets = grow(this.offsets, this.length + 2);
    const { bytes } = this;
    for (let at = start; at < end; at++) bytes[to++] = source[at];
    this.offsets[++this.length] = to;
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private slotOf(hash: number, source: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || (((entry ^ hash) & ~NUMBER) === 0 && this.equals((entry & NUMBER) - 1, source, start, end)))
        return slot;
    }
  }

  /** Whether name `index` is `source[start .. end)`. */
  equals(index: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes, offsets } = this;
    let own = offsets[index];
    if (offsets[index + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[own++] !== source[at]) return false;
    return true;
  }

  private rehash(): void {
    const { bytes, offsets } = this;
    const slots = new Int32Array(2 * this.slots.length).fill(0);
    const mask = slots.length - 1;
    for (let index = 0; index < this.length; index++) {
      const hash = hashOf(bytes, offsets[index], offsets[index + 1]);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~NUMBER) | (index + 1);
    }
    this.slots = slots;
  }
}
