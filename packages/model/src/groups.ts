import type { ChoreGraph } from "./graph.js";

/** Lists of numbers in one array: group g is `members[starts[g] .. starts[g + 1])`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** Groups the positions of `keys` by the key there, leaving out negative keys. A counting sort: O(keys + groups). */
export function groupBy(keys: Int32Array, groupCount: number): Groups {
  const starts = new Int32Array(groupCount + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) starts[keys[index]]++;
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group];
  const members = new Int32Array(starts[groupCount]);
  for (let index = keys.length - 1; index >= 0; index--) if (keys[index] >= 0) members[--starts[keys[index]]] = index;
  return { starts, members };
}

export function membersOf({ starts, members }: Groups, group: number): Int32Array {
  return members.subarray(starts[group], starts[group + 1]);
}

/** The ends at each agent. A self-loop is listed once, by its first end. */
export function endsByAgent({ ends, agentCount }: ChoreGraph): Groups {
  const keys = ends.slice();
  for (let end = 1; end < ends.length; end += 2) if (ends[end] === ends[end - 1]) keys[end] = -1;
  return groupBy(keys, agentCount);
}
