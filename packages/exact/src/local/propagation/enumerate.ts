import type { ChoreGraph, LocalRule } from "@efx-orient/model";
import type { Question } from "../../question/question.js";
import { findContradiction } from "./choose-owners.js";
import { lighterEnd, opposite, Propagation } from "./propagation.js";

/**
 * Every orientation of a graph that meets the local rule of EFX0, EFX− or EF1, once each.
 *
 * While a solution exists, any choice that propagates without a clash extends to one. So the search has no dead ends,
 * and the delay between two orientations is O(chores · (agents + chores)).
 */
export function enumerate({ pinned, notion }: Question): Generator<Int32Array> | undefined {
  return pinned.pairs && pinned.agentCount >= 2 ? orientationsOf(pinned.pairs, notion.rule) : undefined;
}

function* orientationsOf(graph: ChoreGraph, rule: LocalRule): Generator<Int32Array> {
  if (findContradiction(graph, rule)) return;
  const propagation = new Propagation(graph, rule);
  propagation.start();
  const { choreCount, ends } = graph;
  const owners = new Int32Array(choreCount);
  const endsTried = new Uint8Array(choreCount + 1);
  const trailBefore = new Int32Array(choreCount + 1).fill(propagation.trailLength);
  const endCountOf = (chore: number) => (ends[2 * chore] === ends[opposite(2 * chore)] ? 1 : 2);

  for (let chore = 0; chore >= 0; ) {
    if (chore === choreCount) yield owners.slice();
    if (chore === choreCount || endsTried[chore] === endCountOf(chore)) {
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
