import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { pin, subgraphsOf } from "@efx-orient/model/internal";
import { choresIn } from "./refutation.js";
import { findImpasse } from "./settle.js";

/** The chores of a conflict without which it would vanish. Each is dropped in turn: O(chores²). */
export function neededChores(conflict: ChoreGraph, fairness: Fairness): Int32Array {
  const subgraph = subgraphsOf(conflict);
  let kept: Int32Array = new Int32Array(conflict.choreCount).map((_, chore) => chore);
  for (let chore = 0; chore < conflict.choreCount; chore++) {
    const at = kept.indexOf(chore);
    if (at < 0) continue;
    const rest = kept
      .slice()
      .copyWithin(at, at + 1)
      .subarray(0, -1);
    const impasse = findImpasse(subgraph(rest), fairness);
    if (impasse) kept = choresIn(impasse.refutations, rest.length).map((index) => rest[index]);
  }
  return kept;
}

/** Frees, in `given`, each fixed owner that the conflict does not need. It stays minimal if it was. */
export function releaseNeedlessOwners(conflict: ChoreGraph, given: Int32Array, fairness: Fairness): void {
  given.forEach((owner, chore) => {
    if (owner < 0) return;
    given[chore] = -1;
    if (!findImpasse(pin(conflict, given), fairness)) given[chore] = owner;
  });
}
