import type { ChoreGraph } from "@efx-orient/model";
import type { Question } from "../question.js";
import { lighterEnd, opposite, Propagation } from "./propagation.js";
import { findContradiction } from "./simplify.js";

/**
 * Every orientation of a graph that meets the local rule of EFX0, EFX− or EF1, once each.
 *
 * While a solution exists, any choice that propagates without a clash extends to one. So the search has no dead ends,
 * and the delay between two orientations is O(chores · (agents + chores)).
 */
export function* enumerate({ pinned, notion }: Question): Generator<Int32Array> {
  const graph = pinned.pairs as ChoreGraph;
  if (findContradiction(graph, notion.rule)) return;
  const propagation = new Propagation(graph, notion.rule);
  propagation.start();
  const { choreCount, ends } = graph;
  const owners = new Int32Array(choreCount);
  const endsTried = new Uint8Array(choreCount + 1);
  const trailBefore = new Int32Array(choreCount + 1).fill(propagation.trailLength);

  for (let chore = 0; chore >= 0; ) {
    if (chore === choreCount) yield owners.slice();
    if (chore === choreCount || endsTried[chore] === pinned.stop(chore) - pinned.start(chore)) {
      endsTried[chore--] = 0;
      continue;
    }
    // The free end comes first, since it tends to have fewer consequences.
    const end = endsTried[chore]++ === 0 ? lighterEnd(graph, chore) : opposite(lighterEnd(graph, chore));
    propagation.undo(trailBefore[chore]);
    if (propagation.give(end) !== "consistent") continue;
    owners[chore++] = ends[end];
    trailBefore[chore] = propagation.trailLength;
  }
}
