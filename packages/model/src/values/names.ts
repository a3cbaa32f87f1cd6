import { grow } from "../memory/grow.js";
import { LIMITS } from "../memory/limits.js";
import { newBytes, newInts } from "../memory/small-arrays.js";
import { invalid, quote } from "../messages/errors.js";
import { WORDS } from "../messages/vocabulary.js";
import { areEqual, copyBytes, decode, hashOf, scratchView, toScratch, viewOf, wholeNumberAt } from "./name-bytes.js";

/** Distinct names, numbered from 0. */
export interface Names extends Iterable<string> {
  readonly length: number;
  /** The name with this number. */
  at(index: number): string;
  /** The number of a name, or -1. */
  indexOf(name: string): number;
}

/** Places in some bytes. A key is 0 where it is not known. */
export interface Spans {
  readonly view: DataView;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly keys: Int32Array;
}

/** The bits of a slot that hold a number. They are enough for `LIMITS.agents`. */
const NUMBER = 2 ** 26 - 1;
const lengthTag = (length: number) => length << 26;
const HASHED = -1;
/** Among serials, a slot that is always free. */
const NO_PLACE = 0;
/** Serials are too far apart once the table would need this many slots for each name that is expected. */
const SPARSEST = 8;
/** The first names tell how much room all will need, so that their bytes are not copied again. */
const SAMPLE = 1000;
/** So many fit in a key of 32 bits. */
const SERIAL_DIGITS = 9;

const MOST_WARMED = 128;
/** The keys of the names that are being warmed, and the numbers of the known names that they may be. */
const batch = new Int32Array(MOST_WARMED);
const candidates = new Int32Array(2 * MOST_WARMED);

/**
 * Names kept as UTF-8 in one buffer and found through an open hash table. A reader can add millions straight
 * from a file's bytes, and a writer can copy them out, without making a string. Each operation is O(name),
 * amortised.
 *
 * Large lists mostly number their agents and chores, as in 17, 4, 260 or c1, c2, c3. While all names are one prefix and
 * a serial, the serial is the place in the table, so that nothing is hashed or compared.
 */
export class NameTable implements Names {
  length = 0;
  /** Name i is `bytes[offsets[i] .. offsets[i + 1])`. */
  bytes: Uint8Array;
  view: DataView;
  offsets: Uint32Array;
  /** Each has a name's number plus one, under the top bits of its hash, or under its length. 0 marks a free slot. */
  private slots = newInts(64);
  /** The length of the prefix that all names share, or `HASHED`. */
  private prefix = 0;
  /** Keeps the reads of `warm` from being optimised away. */
  protected sink = 0;

  constructor(private readonly expected = 16) {
    this.offsets = new Uint32Array(expected + 2);
    this.bytes = newBytes(12 * Math.min(expected, SAMPLE));
    this.view = viewOf(this.bytes);
  }

  /** Whether the names differ in their last digits alone, so that the first stands for all in a test of the spelling. */
  get areSerial(): boolean {
    return this.prefix !== HASHED;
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
   * Prepares for interning the names of up to `MOST_WARMED` cells, and leaves their `keys`. One by one, each name would
   * wait for memory three times in a row. In short loops without branches, the processor overlaps the waits.
   */
  warm({ view, starts, ends, keys }: Spans, cells: Int32Array, count: number): void {
    if (this.length === 0) return;
    for (let at = 0; at < count; at++) {
      const cell = cells[at];
      batch[at] = this.keyOf(view, starts[cell], ends[cell]);
      keys[cell] = batch[at];
    }
    const { slots } = this;
    const mask = slots.length - 1;
    let sink = 0;
    for (let at = 0; at < count; at++) sink ^= slots[batch[at] & mask];
    this.sink ^= sink;
    if (this.prefix === HASHED) this.warmNames(candidates, 0, findCandidates(slots, count));
  }

  /** Interns the names of some cells that were warmed, and leaves their `numbers`. */
  internAll({ view, starts, ends, keys }: Spans, cells: Int32Array, count: number, numbers: Int32Array): void {
    for (let at = 0; at < count; at++) {
      const cell = cells[at];
      numbers[at] = this.internBytes(view, starts[cell], ends[cell], keys[cell]);
    }
  }

  /** Brings the names numbered `indices[from .. to)` into the cache. */
  warmNames(indices: Int32Array, from: number, to: number): void {
    const { bytes, offsets } = this;
    let sink = 0;
    for (let at = from; at < to; at++) sink ^= offsets[Math.max(indices[at], 0)];
    for (let at = from; at < to; at++) {
      const index = Math.max(indices[at], 0);
      sink ^= bytes[offsets[index]] ^ bytes[offsets[index + 1] - 1];
    }
    this.sink ^= sink;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** The names, for `JSON.stringify` and `console.log`. */
  toJSON(): string[] {
    return Array.from(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string[] {
    return this.toJSON();
  }

  indexOf(name: string): number {
    if (typeof name !== "string" || name.length > LIMITS.nameBytes || !name.isWellFormed()) return -1;
    const end = toScratch(name);
    return (this.slots[this.slotOf(this.keyOf(scratchView, 0, end), scratchView, 0, end)] & NUMBER) - 1;
  }

  /** The number of a name, which is added if it is new. */
  intern(name: string): number {
    if (name === "") throw invalid.blank(`a name is empty. Give every ${WORDS.agent} and chore a name.`);
    if (!name.isWellFormed()) throw invalid.value(`the name ${quote(name)} holds half a character. Retype it.`);
    return this.internBytes(scratchView, 0, toScratch(name));
  }

  /** `knownKey` is what `warm` left, if anything. */
  internBytes(source: DataView, start: number, end: number, knownKey = 0): number {
    const { slots } = this;
    const isHashed = this.prefix === HASHED;
    const key = (isHashed ? knownKey < 0 : knownKey > 0) ? knownKey : this.keyOf(source, start, end);
    const slot = this.slotOf(key, source, start, end);
    if (slot === NO_PLACE && !isHashed) return this.internElsewhere(source, start, end);
    if (slots[slot] !== 0) return (slots[slot] & NUMBER) - 1;

    const number = this.append(source, start, end);
    slots[slot] = (isHashed ? key & ~NUMBER : lengthTag(end - start)) | this.length;
    if (isHashed && 3 * this.length > 2 * slots.length) this.index(this.length);
    return number;
  }

  /** Whether name `index` is `source[start .. end)`. */
  equals(index: number, source: DataView, start: number, end: number): boolean {
    const own = this.offsets[index];
    return this.offsets[index + 1] - own === end - start && areEqual(this.view, own, source, start, end - start);
  }

  /** A name's hash, which is negative, or its serial plus one. It is `NO_PLACE` for a name without the prefix. */
  private keyOf(source: DataView, start: number, end: number): number {
    const { prefix } = this;
    if (prefix === HASHED) return hashOf(source, start, end);
    const key = wholeNumberAt(source, start + prefix, end, SERIAL_DIGITS) + 1;
    return key > 0 && (this.length === 0 || areEqual(this.view, 0, source, start, prefix)) ? key : NO_PLACE;
  }

  /** Takes the prefix from the first name. For a later one, it makes room for the serial, or turns to hashing. */
  private internElsewhere(source: DataView, start: number, end: number): number {
    if (this.length === 0) {
      this.prefix = end - start;
      while (this.prefix > 0 && wholeNumberAt(source, start + this.prefix - 1, end, SERIAL_DIGITS) >= 0) this.prefix--;
    }
    const key = this.keyOf(source, start, end);
    const count = Math.max(this.expected, this.length);
    if (key === NO_PLACE || key > SPARSEST * count || this.slots[key]) this.index(count);
    else if (key >= this.slots.length) {
      const slots = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(count, key + 1)))).fill(0, 0, count);
      slots.set(this.slots);
      this.slots = slots;
    }
    return this.internBytes(source, start, end);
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
      throw invalid.size(`a name is longer than the limit of ${LIMITS.nameBytes} bytes. Shorten it.`);
    if (this.length === LIMITS.agents)
      throw invalid.size(`there are more than the limit of ${LIMITS.agents} names. Split the instance.`);
    const needed = this.offsets[this.length] + size;
    const forecast = Math.ceil(this.expected * Math.max(12, (1.1 * needed) / Math.max(this.length, SAMPLE)));
    if (needed > this.bytes.length) this.bytes = grow(this.bytes, Math.max(needed, Math.min(forecast, 2 ** 30)));
    if (this.length + 2 > this.offsets.length) this.offsets = grow(this.offsets, this.length + 2);
    this.view = viewOf(this.bytes);
  }

  /** The slot that holds the name, or the free one where it belongs, or `NO_PLACE`. */
  private slotOf(key: number, source: DataView, start: number, end: number): number {
    if (this.prefix === HASHED) return this.probe(key, source, start, end);
    if (key >= this.slots.length) return NO_PLACE;
    const entry = this.slots[key];
    // The length tells 7 from 007.
    return entry === 0 || (entry & ~NUMBER) === lengthTag(end - start) ? key : NO_PLACE;
  }

  private probe(hash: number, source: DataView, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || (((entry ^ hash) & ~NUMBER) === 0 && this.equals((entry & NUMBER) - 1, source, start, end)))
        return slot;
    }
  }

  /** Builds the hash table afresh, with room for `count` names. */
  private index(count: number): void {
    const { view, offsets } = this;
    // Fresh memory that is read before it is written faults twice, so tables are filled first.
    const slots = newInts(2 ** Math.ceil(Math.log2(1.5 * count + 32))).fill(0);
    const mask = slots.length - 1;
    for (let index = 0; index < this.length; index++) {
      const hash = hashOf(view, offsets[index], offsets[index + 1]);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~NUMBER) | (index + 1);
    }
    this.slots = slots;
    this.prefix = HASHED;
  }
}

/** Most names are in their first or second slot. Hash bits that agree cancel, and leave the name's number plus one. */
function findCandidates(slots: Int32Array, count: number): number {
  const mask = slots.length - 1;
  let found = 0;
  for (let at = 0; at < 2 * count; at++) {
    const hash = batch[at >> 1];
    const entry = slots[(hash + (at & 1)) & mask] ^ (hash & ~NUMBER);
    candidates[found] = entry - 1;
    found += +(entry >>> 0 <= NUMBER);
  }
  return found;
}
