import { commonDivisor } from "@efx-orient/linear/internal";
import { sum } from "../bigints.js";
import type { Knapsack } from "./knapsack.js";

/** Bits in all the rows of the table together, and in one. */
const MOST_BITS = 2n ** 31n;
const MOST_BITS_IN_A_ROW = 2n ** 27n;

/**
 * The knapsack in which each open chore loads either agent alike, as in PARTITION, and the total is small. The loads
 * that agent 0 can reach are then the bits of one number: O(chores × total / 64). `undefined` for any other knapsack.
 */
export function packAlike({ options, caps, drops }: Knapsack): Int32Array | "impossible" | undefined {
  const isAlike = options.every((each) => each.length === 1 || (each.length === 2 && each[0].load === each[1].load));
  if (drops > 0 || !isAlike) return undefined;
  const open = Array.from(options.keys()).filter((chore) => options[chore].length === 2);
  const unit = commonDivisor(open.map((chore) => options[chore][0].load));
  const loads = open.map((chore) => options[chore][0].load / unit);
  const total = sum(loads);
  if (total > MOST_BITS_IN_A_ROW || total * BigInt(open.length) > MOST_BITS) return undefined;

  const room = Array.from(caps);
  for (const each of options) if (each.length === 1) room[each[0].owner] -= each[0].load;
  if (room[0] < 0n || room[1] < 0n) return "impossible";
  const reachable = [1n];
  for (const [at, load] of loads.entries()) reachable.push(reachable[at] | (reachable[at] << load));

  // The most that agent 0 can take leaves the least for agent 1.
  const within =
    room[0] / unit < total
      ? BigInt.asUintN(Number(room[0] / unit) + 1, reachable[open.length])
      : reachable[open.length];
  let taken = BigInt(within.toString(2).length - 1);
  if ((total - taken) * unit > room[1]) return "impossible";
  const owners = Int32Array.from(options, (each) => each[each.length - 1].owner);
  for (let at = open.length - 1; at >= 0; at--) {
    if ((reachable[at] >> taken) & 1n) continue;
    owners[open[at]] = 0;
    taken -= loads[at];
  }
  return owners;
}
