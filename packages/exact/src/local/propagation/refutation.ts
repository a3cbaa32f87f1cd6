import { select } from "@efx-orient/model/internal";
import type { Contradiction, Refutation } from "./choose-owners.js";
import type { Propagation } from "./propagation.js";

const SHORT_ENOUGH = 8;
const WORK_FOR_EACH = 4096;
const WORK_IN_ALL = 400_000;

/** Looks, for a bounded time, for a pivot whose refutations are shorter and so easier to follow. */
export function shortestRefutations({
  refutations: first,
  propagation,
  afterLoops,
}: Contradiction): readonly Refutation[] {
  let best = first;
  const pivot = first[0].assumed >> 1;
  if (pivot < 0) return best;
  propagation.undo(afterLoops);
  const lastWork = propagation.work + WORK_IN_ALL;
  const { choreCount } = propagation.graph;
  for (let step = 0; step < choreCount && propagation.work < lastWork && lengthOf(best) > SHORT_ENOUGH; step++) {
    const chore = (pivot + step) % choreCount;
    if (propagation.accepts(2 * chore) || propagation.accepts(2 * chore + 1)) continue;
    const refutations = refuteBothEnds(propagation, chore, WORK_FOR_EACH);
    if (refutations && lengthOf(refutations) < lengthOf(best)) best = refutations;
  }
  return best;
}

/** The chores that the refutations mention, ascending. */
export function choresIn(refutations: readonly Refutation[], choreCount: number): Int32Array {
  const mentioned = new Uint8Array(choreCount);
  for (const chain of refutations.flatMap(({ chains }) => chains)) {
    for (let at = 0; at < chain.length; at++) mentioned[chain[at] >> 1] = 1;
  }
  return select(choreCount, (chore) => mentioned[chore] === 1);
}

function lengthOf(refutations: readonly Refutation[]): number {
  return refutations.reduce((sum, { chains }) => sum + chains[0].length + chains[1].length, 0);
}

function refuteBothEnds(propagation: Propagation, chore: number, limit: number): Refutation[] | undefined {
  const { trailLength } = propagation;
  const refutations: Refutation[] = [];
  for (const end of [2 * chore, 2 * chore + 1]) {
    const clashes = propagation.give(end, limit) === "clash";
    if (clashes) refutations.push({ assumed: end, chains: propagation.trace() });
    propagation.undo(trailLength);
    if (!clashes) return undefined;
  }
  return refutations;
}
