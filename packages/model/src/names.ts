import { InputError, quote } from "./errors.js";
import { grow } from "./grow.js";
import { LIMITS } from "./limits.js";
import { areEqual, copyBytes, decode, hashOf, isLater, scratchView, toScratch, viewOf } from "./name-bytes.js";

/** Distinct names, numbered from 0. */
export interface Names extends Iterable<string> {
  readonly length: number;
  /** The name with this number. */
  at(index: number): string;
  /** The number of a name, or -1. */
  indexOf(name: string): number;
}

/** Places in some bytes. A hash is 0 where it is not known. */
export interface Spans {
  readonly view: DataView;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly hashes: Int32Array;
}

/** The bits of a slot that hold a number. They are enough for `LIMITS.agents`. */
const NUMBER = 2 ** 26 - 1;

/**
 * Names kept as UTF-8 in one buffer and found through an open hash table. A reader can add millions straight
 * from a file's bytes, and a writer can copy them out, without making a string. Each operation is O(name),
 * amortised.
 *
 * Ids mostly come in order, as c9, c10, c11 do. A name that is longer than the last, or as long and later in the
 * alphabet, is then new. So the hash table is built only once a name is out of order, or is looked up.
 */
export class NameTable implements Names {
  length = 0;
  /** Name i is `bytes[offsets[i] .. offsets[i + 1])`. */
  bytes: Uint8Array;
  view: DataView;
  offsets: Uint32Array;
  /** Each has a name's number plus one, under the top bits of its hash. 0 marks a free slot. */
  private slots?: Int32Array;
  /** Keeps the reads of `warm` from being optimised away. */
  protected sink = 0;

  constructor(private readonly expected = 16) {
    this.offsets = new Uint32Array(expected + 2);
    this.bytes = new Uint8Array(12 * expected);
    this.view = viewOf(this.bytes);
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

  /**
   * Prepares for interning the names at `source[starts[cell] .. ends[cell])` for some cells, and leaves their `hashes`.
   * One by one, each name would wait for memory three times in a row. In short loops the processor overlaps the waits.
   * It overwrites `cells`.
   */
  warm({ view, starts, ends, hashes }: Spans, cells: Int32Array, count: number): void {
    const { slots } = this;
    if (!slots) return;
    const mask = slots.length - 1;
    for (let at = 0; at < count; at++) {
      const cell = cells[at];
      hashes[cell] = hashOf(view, starts[cell], ends[cell]);
      cells[at] = hashes[cell] & mask;
    }
    for (let at = 0; at < count; at++) cells[at] = (slots[cells[at]] & NUMBER) - 1;
    this.warmNames(cells, 0, count);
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
    const slots = this.slots ?? this.index(this.length);
    return (slots[this.slotOf(slots, hashOf(scratchView, 0, end), scratchView, 0, end)] & NUMBER) - 1;
  }

  /** The number of a name, which is added if it is new. */
  intern(name: string): number {
    if (name === "") throw new InputError("a name is empty. Give every agent and chore a name.");
    if (!name.isWellFormed()) throw new InputError(`the name ${quote(name)} holds half a character. Retype it.`);
    return this.internBytes(scratchView, 0, toScratch(name));
  }

  /** `knownHash` is what `warm` left, if anything. */
  internBytes(source: DataView, start: number, end: number, knownHash = 0): number {
    if (!this.slots && this.isAfterLast(source, start, end)) return this.append(source, start, end);
    const slots = this.slots ?? this.index(this.expected);
    const hash = knownHash || hashOf(source, start, end);
    const slot = this.slotOf(slots, hash, source, start, end);
    if (slots[slot] !== 0) return (slots[slot] & NUMBER) - 1;

    const number = this.append(source, start, end);
    slots[slot] = (hash & ~NUMBER) | this.length;
    if (3 * this.length > 2 * slots.length) this.index(this.length);
    return number;
  }

  /** Whether name `index` is `source[start .. end)`. */
  equals(index: number, source: DataView, start: number, end: number): boolean {
    const own = this.offsets[index];
    return this.offsets[index + 1] - own === end - start && areEqual(this.view, own, source, start, end - start);
  }

  private isAfterLast(source: DataView, start: number, end: number): boolean {
    const last = this.offsets[Math.max(this.length - 1, 0)];
    const longer = end - start - (this.offsets[this.length] - last);
    return longer > 0 || (longer === 0 && isLater(source, start, this.view, last, end - start));
  }

  private append(source: DataView, start: number, end: number): number {
    const to = this.offsets[this.length];
    const isFull = to + end - start > this.bytes.length || this.length + 2 > this.offsets.length;
    if (isFull || end - start > LIMITS.nameBytes || this.length === LIMITS.agents) this.makeRoom(end - start);
    this.offsets[this.length + 1] = copyBytes(source, start, end, this.view, to);
    return this.length++;
  }

  private makeRoom(size: number): void {
    if (size > LIMITS.nameBytes)
      throw new InputError(`a name is longer than the limit of ${LIMITS.nameBytes} bytes. Shorten it.`);
    if (this.length === LIMITS.agents)
      throw new InputError(`there are more than the limit of ${LIMITS.agents} names. Split the instance.`);
    const needed = this.offsets[this.length] + size;
    if (needed > this.bytes.length) this.bytes = grow(this.bytes, needed);
    if (this.length + 2 > this.offsets.length) this.offsets = grow(this.offsets, this.length + 2);
    this.view = viewOf(this.bytes);
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private slotOf(slots: Int32Array, hash: number, source: DataView, start: number, end: number): number {
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || (((entry ^ hash) & ~NUMBER) === 0 && this.equals((entry & NUMBER) - 1, source, start, end)))
        return slot;
    }
  }

  /** Builds the hash table afresh, with room for `count` names and for those that there are. */
  private index(count: number): Int32Array {
    const { view, offsets } = this;
    // Fresh memory that is read before it is written faults twice, so tables are filled first.
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * Math.max(count, this.length) + 32))).fill(0);
    const mask = slots.length - 1;
    for (let index = 0; index < this.length; index++) {
      const hash = hashOf(view, offsets[index], offsets[index + 1]);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~NUMBER) | (index + 1);
    }
    this.slots = slots;
    return slots;
  }
}
