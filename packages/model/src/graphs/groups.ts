import { newInts } from "../memory/small-arrays.js";
import type { Groups } from "./graph.js";

const BLOCK = 2048;

/**
 * Runs a long loop in pieces. V8 optimises a function that is called often sooner and better than one long call, and
 * does not throw the code away when the loop ends.
 */
export function inBlocks(count: number, run: (from: number, to: number) => void): void {
  for (let from = 0; from < count; from += BLOCK) run(from, Math.min(from + BLOCK, count));
}

/** The numbers below `count` that pass a test, ascending. */
export function select(count: number, keep: (index: number) => boolean = () => true): Int32Array {
  const kept = newInts(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (keep(index)) kept[length++] = index;
  return kept.subarray(0, length);
}

/** Groups the positions of `keys` by the key there, leaving out negative keys. A counting sort: O(keys + groups). */
export function groupBy(keys: Int32Array, groupCount: number): Groups {
  const starts = newInts(groupCount + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) starts[keys[index]]++;
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group];
  const members = newInts(starts[groupCount]);
  for (let index = keys.length - 1; index >= 0; index--) if (keys[index] >= 0) members[--starts[keys[index]]] = index;
  return { starts, members, of: (group) => members.subarray(starts[group], starts[group + 1]) };
}

/** The items with each key, in the order of their first. It is `Map.groupBy`, which Node 20 lacks. */
export function byKey<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
