import type { ChoreGraph, LocalRule } from "@efx-orient/model";
import { inBlocks } from "@efx-orient/model/internal";
import { type Chains, lighterEnd, type Outcome, opposite, Propagation } from "./propagation.js";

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

export type Choices =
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
export function simplify(graph: ChoreGraph, rule: LocalRule, pastCap: PastCap): Choices {
  const propagation = new Propagation(graph, rule);
  if (propagation.start() !== "clash") return chooseOwners(propagation, pastCap);
  return { contradiction: { refutations: [{ assumed: -1, chains: propagation.trace() }], propagation, afterLoops: 0 } };
}

/** Decides the local rule, and returns the proof when it cannot be met. O(agents + chores). */
export function findContradiction(graph: ChoreGraph, rule: LocalRule): Contradiction | undefined {
  return simplify(graph, rule, "finish").contradiction;
}

/** Goes on from a propagation that has started without a clash. */
export function chooseOwners(propagation: Propagation, pastCap: PastCap): Choices {
  const { trailLength: afterLoops, graph } = propagation;
  const chooser = new Chooser(propagation, pastCap);
  inBlocks(graph.choreCount, (from, to) => chooser.settle(from, to));
  const { owners, refutations, isRefuted } = chooser;
  return isRefuted ? { contradiction: { refutations, propagation, afterLoops } } : { owners, propagation };
}

class Chooser {
  readonly owners: Int32Array;
  /** The last failure at a first end, and at a second. */
  readonly refutations: Refutation[] = [];
  isRefuted = false;
  private credit: number;

  constructor(
    private readonly propagation: Propagation,
    private readonly pastCap: PastCap,
  ) {
    this.owners = new Int32Array(propagation.graph.choreCount).fill(-1);
    this.credit = 4 * this.owners.length;
  }

  settle(from: number, to: number): void {
    const { graph } = this.propagation;
    for (let chore = from; chore < to && !this.isRefuted; chore++) {
      const preferred = lighterEnd(graph, chore);
      let end = this.acceptingEnd(preferred);
      if (end < 0 && (this.credit > 0 || this.pastCap === "finish")) {
        this.isRefuted = !this.choose(preferred);
        end = this.acceptingEnd(preferred);
      }
      if (end >= 0) this.owners[chore] = graph.ends[end];
    }
  }

  private acceptingEnd(end: number): number {
    return this.propagation.accepts(end) ? end : this.propagation.accepts(opposite(end)) ? opposite(end) : -1;
  }

  private choose(end: number): boolean {
    for (let limit = Math.max(this.credit, 16); ; limit *= 2) {
      const first = this.attempt(end, limit);
      if (first !== "cut-short") return first === "consistent" || this.attempt(opposite(end)) === "consistent";
      const second = this.attempt(opposite(end), limit);
      if (second !== "cut-short") return second === "consistent" || this.attempt(end) === "consistent";
    }
  }

  private attempt(end: number, limit?: number): Outcome {
    const { propagation } = this;
    const { trailLength, work } = propagation;
    const outcome = propagation.give(end, limit);
    if (outcome === "consistent") return outcome;
    if (outcome === "clash") this.refutations[end % 2] = { assumed: end, chains: propagation.trace() };
    propagation.undo(trailLength);
    this.credit -= propagation.work - work;
    return outcome;
  }
}
