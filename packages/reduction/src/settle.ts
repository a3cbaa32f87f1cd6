import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { lighterEnd } from "@efx-orient/model/internal";
import { Propagation } from "./propagation.js";

/** Proof that the local rule cannot be met: `pivot` fails at both ends, or is -1 when the self-loops fail alone. */
export interface Impasse {
  readonly propagation: Propagation;
  readonly pivot: number;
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
  if (propagation.start() === "clash") return { impasse: { propagation, pivot: -1, afterLoops: 0 } };
  const afterLoops = propagation.bound;
  let credit = 4 * graph.choreCount;

  const attempt = (end: number, limit?: number) => {
    const { bound, work } = propagation;
    const outcome = propagation.give(end, limit);
    if (outcome === "consistent") return outcome;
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

  const owners = new Int32Array(graph.choreCount).fill(-1);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const preferred = lighterEnd(graph, chore);
    const isOpen = !propagation.accepts(preferred) && !propagation.accepts(preferred ^ 1);
    if (isOpen && credit <= 0 && whenWasteful === "leave") continue;
    if (isOpen && !choose(preferred)) return { impasse: { propagation, pivot: chore, afterLoops } };
    owners[chore] = graph.ends[propagation.accepts(preferred) ? preferred : preferred ^ 1];
  }
  return { owners };
}

/** Decides the local rule, and returns the proof when it cannot be met. O(agents + chores). */
export function findImpasse(graph: ChoreGraph, fairness: Fairness): Impasse | undefined {
  return settle(graph, fairness, "finish").impasse;
}
