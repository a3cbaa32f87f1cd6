import type { Groups } from "./graph.js";

/** The numbers below `count` that pass a test, ascending. */
export function select(count: number, keep: (index: number) => boolean = () => true): Int32Array {
  const kept = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (keep(index)) kept[length++] = index;
  return kept.subarray(0, length);
}

/** Groups the positions of `keys` by the key there, leaving out negative keys. A counting sort: O(keys + groups). */
export function groupBy(keys: Int32Array, groupCount: number): Groups {
  const starts = new Int32Array(groupCount + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) starts[keys[index]]++;
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group];
  const members = new Int32Array(starts[groupCount]);
  for (let index = keys.length - 1; index >= 0; index--) if (keys[index] >= 0) members[--starts[keys[index]]] = index;
  return { starts, members, of: (group) => members.subarray(starts[group], starts[group + 1]) };
}
