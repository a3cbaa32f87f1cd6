import { InputError, quote } from "./errors.js";
import { grow } from "./grow.js";
import { LIMITS } from "./limits.js";

/** Distinct names, numbered from 0. */
export interface Names extends Iterable<string> {
  readonly length: number;
  at(index: number): string;
  /** The number of a name, or -1. */
  indexOf(name: string): number;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const scratch = new Uint8Array(3 * LIMITS.nameBytes);

/** Differs from run to run, so that no file can be built to collide. Numbering never depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/**
 * Names kept as UTF-8 in one buffer and found through an open hash table. A reader can add millions straight
 * from a file's bytes, and a writer can copy them out, without making a string. Each operation is O(name).
 */
export class NameTable implements Names {
  length = 0;
  /** Name i is `bytes[offsets[i] .. offsets[i + 1])`. */
  bytes = new Uint8Array(256);
  offsets = new Uint32Array(32);
  /** Pairs of a hash and a name's number plus one; 0 marks a free slot. */
  private slots = new Int32Array(64);

  at(index: number): string {
    if (!(index >= 0 && index < this.length)) throw new RangeError(`There is no name with number ${index}.`);
    return decoder.decode(this.bytes.subarray(this.offsets[index], this.offsets[index + 1]));
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  indexOf(name: string): number {
    if (typeof name !== "string" || name.length > LIMITS.nameBytes || !name.isWellFormed()) return -1;
    const end = encoder.encodeInto(name, scratch).written;
    return this.slots[this.slotOf(hashOf(scratch, 0, end), scratch, 0, end) + 1] - 1;
  }

  /** The number of a name, which is added if it is new. */
  intern(name: string): number {
    if (name === "") throw new InputError("a name is empty. Give every agent and chore a name.");
    if (!name.isWellFormed()) throw new InputError(`the name ${quote(name)} holds half a character. Retype it.`);
    return this.internBytes(scratch, 0, encoder.encodeInto(name, scratch).written);
  }

  internBytes(source: Uint8Array, start: number, end: number): number {
    if (end - start > LIMITS.nameBytes) {
      throw new InputError(`a name is longer than the limit of ${LIMITS.nameBytes} bytes. Shorten it.`);
    }
    const hash = hashOf(source, start, end);
    const slot = this.slotOf(hash, source, start, end);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;

    this.append(source, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.length;
    if (3 * this.length > this.slots.length) this.rehash();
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
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && !(slots[slot] === hash && this.equals(slots[slot + 1] - 1, source, start, end))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private equals(index: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes, offsets } = this;
    let own = offsets[index];
    if (offsets[index + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[own++] !== source[at]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
