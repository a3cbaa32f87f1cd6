import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { isLoop, lighterEnd } from "@efx-orient/model/internal";
import { Propagation } from "./propagation.js";
import { findImpasse } from "./settle.js";

/**
 * Every orientation that meets the local rule of EFX0, EFX− or EF1, once each.
 *
 * While a solution exists, any choice that propagates without a clash extends to one. So the search has no dead ends,
 * and the delay between two orientations is O(chores · (agents + chores)).
 */
export function* enumerateLocalRule(graph: ChoreGraph, fairness: Fairness): Generator<Int32Array> {
  if (findImpasse(graph, fairness)) return;
  const propagation = new Propagation(graph, fairness);
  propagation.start();
  const { choreCount, ends } = graph;
  const owners = new Int32Array(choreCount);
  const endsTried = new Uint8Array(choreCount + 1);
  const boundBefore = new Int32Array(choreCount + 1).fill(propagation.bound);

  for (let chore = 0; chore >= 0; ) {
    if (chore === choreCount) yield owners.slice();
    if (chore === choreCount || endsTried[chore] === (isLoop(graph, chore) ? 1 : 2)) {
      endsTried[chore--] = 0;
      continue;
    }
    // The free end comes first, since it tends to have fewer consequences.
    const end = lighterEnd(graph, chore) ^ endsTried[chore]++;
    propagation.undo(boundBefore[chore]);
    if (propagation.give(end) !== "consistent") continue;
    owners[chore++] = ends[end];
    boundBefore[chore] = propagation.bound;
  }
}
