import type { ChoreGraph, LocalRule } from "@efx-orient/model";
import { type Chains, lighterEnd, opposite, Propagation } from "./propagation.js";

/** How giving a chore to the end `assumed` fails, or with -1, how the self-loops fail by themselves. */
export interface Refutation {
  readonly assumed: number;
  readonly chains: Chains;
}

/** Proof that the local rule cannot be met: one chore fails at both ends, or the self-loops fail. */
export interface Contradiction {
  readonly refutations: readonly Refutation[];
  readonly propagation: Propagation;
  /** The length of the trail when only the self-loops were given. */
  readonly afterLoops: number;
}

export type Simplified =
  | { readonly contradiction: Contradiction; readonly owners?: undefined; readonly propagation?: undefined }
  | {
      readonly contradiction?: undefined;
      /** -1 for a chore that is left open. No choice made here limits the open chores. */
      readonly owners: Int32Array;
      readonly propagation: Propagation;
    };

/** What to do once the work on failed choices has reached its cap. */
type PastCap = "leave" | "finish";

/**
 * Makes the forced and the harmless choices, as in the 2SAT method of Even, Itai and Shamir.
 *
 * A choice whose consequences do not clash is harmless: every agent that it commits has passed on or accepted each of
 * its chores, so the others face a smaller instance of the same problem. A choice that clashes forces the other end.
 * Work on choices that are taken back is capped at a multiple of the graph's size. Past that cap, "leave" leaves the
 * rest open, and "finish" tries both ends in turns of doubling length. Either way, O(agents + chores).
 */
export function simplify(graph: ChoreGraph, rule: LocalRule, pastCap: PastCap): Simplified {
  const propagation = new Propagation(graph, rule);
  if (propagation.start() !== "clash") return chooseOwners(propagation, pastCap);
  return { contradiction: { refutations: [{ assumed: -1, chains: propagation.trace() }], propagation, afterLoops: 0 } };
}

/** Decides the local rule, and returns the proof when it cannot be met. O(agents + chores). */
export function findContradiction(graph: ChoreGraph, rule: LocalRule): Contradiction | undefined {
  return simplify(graph, rule, "finish").contradiction;
}

/** Goes on from a propagation that has started without a clash. */
export function chooseOwners(propagation: Propagation, pastCap: PastCap): Simplified {
  const { graph, trailLength: afterLoops } = propagation;
  let credit = 4 * graph.choreCount;

  const refutations: Refutation[] = [];
  const attempt = (end: number, limit?: number) => {
    const { trailLength, work } = propagation;
    const outcome = propagation.give(end, limit);
    if (outcome === "consistent") return outcome;
    if (outcome === "clash") refutations[end % 2] = { assumed: end, chains: propagation.trace() };
    propagation.undo(trailLength);
    credit -= propagation.work - work;
    return outcome;
  };
  const choose = (end: number): boolean => {
    for (let limit = Math.max(credit, 16); ; limit *= 2) {
      const first = attempt(end, limit);
      if (first !== "cut-short") return first === "consistent" || attempt(opposite(end)) === "consistent";
      const second = attempt(opposite(end), limit);
      if (second !== "cut-short") return second === "consistent" || attempt(end) === "consistent";
    }
  };

  const acceptingEnd = (end: number) =>
    propagation.accepts(end) ? end : propagation.accepts(opposite(end)) ? opposite(end) : -1;

  const owners = new Int32Array(graph.choreCount).fill(-1);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const preferred = lighterEnd(graph, chore);
    let end = acceptingEnd(preferred);
    if (end < 0) {
      if (credit <= 0 && pastCap === "leave") continue;
      if (!choose(preferred)) return { contradiction: { refutations, propagation, afterLoops } };
      end = acceptingEnd(preferred);
    }
    owners[chore] = graph.ends[end];
  }
  return { owners, propagation };
}
