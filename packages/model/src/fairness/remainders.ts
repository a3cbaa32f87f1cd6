import type { Hypergraph } from "../graphs/graph.js";
import { inBlocks, select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { newBytes } from "../memory/small-arrays.js";
import type { Orientation } from "../orientations/orientation.js";
import { type StoredValues, storedValues } from "../values/costs.js";
import type { Notion } from "./notions/notion.js";

// A bundle's kind is one number: its lowest bit says whether it has a free chore, and the others count its costly ones.
const HAS_FREE = 1;
const ONE_COSTLY = 2;

/** The agents for whom c_i(π_i) − slack may be above zero. */
export function agentsWithRemainder({ instance, owners }: Orientation, notion: Notion): Int32Array {
  const { agentCount } = instance;
  if (instance.valuation) return select(agentCount);

  const graph = hypergraphOf(instance);
  const values = storedValues(instance.costs);
  const kinds = new Int32Array(agentCount).fill(0);
  inBlocks(owners.length, (from, to) => countKinds(kinds, graph, values, owners, from, to));
  const occurs = newBytes(2 * owners.length + 2);
  const most = markKinds(kinds, occurs);
  const leaves = occurs
    .subarray(0, most + 1)
    .map((is, kind) => is && +leavesRemainder(notion, kind >> 1, kind & HAS_FREE));
  return leaves.includes(1) ? select(agentCount, (agent) => leaves[kinds[agent]] === 1) : new Int32Array();
}

function countKinds(
  kinds: Int32Array,
  graph: Hypergraph,
  values: StoredValues,
  owners: Int32Array,
  from: number,
  to: number,
) {
  for (let chore = from; chore < to; chore++) {
    const owner = owners[chore];
    if (owner < 0) continue;
    const isCostly = +(values[graph.endAt(chore, owner)] > 0);
    // Without a branch, which would be guessed wrong for half the chores.
    kinds[owner] += ONE_COSTLY * isCostly;
    kinds[owner] |= HAS_FREE * (1 - isCostly);
  }
}

/** Returns the greatest. */
function markKinds(kinds: Int32Array, occurs: Uint8Array): number {
  let most = 0;
  for (let agent = 0; agent < kinds.length; agent++) {
    occurs[kinds[agent]] = 1;
    most = Math.max(most, kinds[agent]);
  }
  return most;
}

/** Whether something costly remains of a bundle does not depend on the sizes of its costs, so ones stand for them. */
function leavesRemainder(notion: Notion, costlyCount: number, freeCount: number): boolean {
  const bundle = new Array<{ cost: bigint }>(freeCount + costlyCount)
    .fill({ cost: 1n })
    .fill({ cost: 0n }, 0, freeCount);
  return notion.leftOut(bundle).filter(({ cost }) => cost > 0n).length < costlyCount;
}
