import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { lighterEnd } from "@efx-orient/model/internal";
import { type Chains, Propagation } from "./propagation.js";

/** How giving a chore to the end `assumed` fails, or with -1, how the self-loops fail by themselves. */
export interface Refutation {
  readonly assumed: number;
  readonly chains: Chains;
}

/** Proof that the local rule cannot be met: one chore fails at both ends, or the self-loops fail. */
export interface Impasse {
  readonly refutations: readonly Refutation[];
  readonly propagation: Propagation;
  /** `propagation.bound` when only the self-loops were given. */
  readonly afterLoops: number;
}

export type Settled =
  | { readonly impasse: Impasse }
  | {
      readonly impasse?: undefined;
      /** -1 for a chore that is left open. No choice made here limits the open chores. */
      readonly owners: Int32Array;
    };

/**
 * Settles the forced and the harmless choices, as in the 2SAT method of Even, Itai and Shamir.
 *
 * A choice whose consequences do not clash is harmless: every agent that it binds has passed on or accepted each of its
 * chores, so the others face a smaller instance of the same problem. A choice that clashes forces the other end.
 * Work on choices that are taken back is capped at a multiple of the graph's size. Past that cap, "leave" leaves the
 * rest open, and "finish" tries both ends in turns of doubling length. Either way, O(agents + chores).
 */
export function settle(graph: ChoreGraph, fairness: Fairness, whenWasteful: "leave" | "finish"): Settled {
  const propagation = new Propagation(graph, fairness);
  if (propagation.start() === "clash") {
    return { impasse: { refutations: [{ assumed: -1, chains: propagation.trace() }], propagation, afterLoops: 0 } };
  }
  const afterLoops = propagation.bound;
  let credit = 4 * graph.choreCount;

  const refutations: Refutation[] = [];
  const attempt = (end: number, limit?: number) => {
    const { bound, work } = propagation;
    const outcome = propagation.give(end, limit);
    if (outcome === "consistent") return outcome;
    if (outcome === "clash") refutations[end & 1] = { assumed: end, chains: propagation.trace() };
    propagation.undo(bound);
    credit -= propagation.work - work;
    return outcome;
  };
  const choose = (end: number): boolean => {
    for (let limit = Math.max(credit, 16); ; limit *= 2) {
      const first = attempt(end, limit);
      if (first !== "cut-short") return first === "consistent" || attempt(end ^ 1) === "consistent";
      const second = attempt(end ^ 1, limit);
      if (second !== "cut-short") return second === "consistent" || attempt(end) === "consistent";
    }
  };

  const acceptingEnd = (end: number) => (propagation.accepts(end) ? end : propagation.accepts(end ^ 1) ? end ^ 1 : -1);

  const owners = new Int32Array(graph.choreCount).fill(-1);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const preferred = lighterEnd(graph, chore);
    let end = acceptingEnd(preferred);
    if (end < 0) {
      if (credit <= 0 && whenWasteful === "leave") continue;
      if (!choose(preferred)) return { impasse: { refutations, propagation, afterLoops } };
      end = acceptingEnd(preferred);
    }
    owners[chore] = graph.ends[end];
  }
  return { owners };
}

/** Decides the local rule, and returns the proof when it cannot be met. O(agents + chores). */
export function findImpasse(graph: ChoreGraph, fairness: Fairness): Impasse | undefined {
  return settle(graph, fairness, "finish").impasse;
}
