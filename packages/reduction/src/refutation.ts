import { isLoop, select } from "@efx-orient/model/internal";
import type { Propagation } from "./propagation.js";
import type { Impasse } from "./settle.js";

/**
 * How one assumption fails: two chains of ends, each from the assumption or a self-loop, in which every chore forces
 * the next. They end at the same agent, with two chores that it cannot hold together.
 */
export interface Refutation {
  /** The end that was tried, or -1. */
  readonly assumed: number;
  readonly chains: readonly [Int32Array, Int32Array];
}

/** The refutation of each end of the pivot, or the one of the self-loops. O(its length). */
export function refutationsOf({ propagation, pivot }: Impasse): Refutation[] {
  return pivot < 0 ? [traceClash(propagation, -1)] : (refuteBothEnds(propagation, pivot) ?? []);
}

const SHORT_ENOUGH = 8;
const WORK_FOR_EACH = 4096;
const WORK_IN_ALL = 400_000;

/** Looks, for a bounded time, for a pivot whose refutations are shorter and so easier to follow. */
export function shortestRefutations(impasse: Impasse): Refutation[] {
  const { propagation, pivot, afterLoops } = impasse;
  let best = refutationsOf(impasse);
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

function refuteBothEnds(propagation: Propagation, chore: number, limit?: number): Refutation[] | undefined {
  const { bound } = propagation;
  const refutations: Refutation[] = [];
  for (const end of [2 * chore, 2 * chore + 1]) {
    const clashes = propagation.give(end, limit) === "clash";
    if (clashes) refutations.push(traceClash(propagation, end));
    propagation.undo(bound);
    if (!clashes) return undefined;
  }
  return refutations;
}

function traceClash(propagation: Propagation, assumed: number): Refutation {
  const { graph, clashEnd } = propagation;
  const chainTo = (last: number) => {
    const chain = [last];
    for (let end = last; end !== assumed && !isLoop(graph, end >> 1); chain.push(end)) {
      end = propagation.bindingOf(graph.ends[end ^ 1]);
    }
    return new Int32Array(chain).reverse();
  };
  return { assumed, chains: [chainTo(propagation.bindingOf(graph.ends[clashEnd])), chainTo(clashEnd)] };
}
