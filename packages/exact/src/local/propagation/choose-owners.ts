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
  | { readonly contradiction: Contradiction; readonly owners?: undefined }
  /** -1 for a chore that is left open. No choice made here limits the open chores. */
  | { readonly contradiction?: undefined; readonly owners: Int32Array };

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
  return new Chooser(graph, rule, pastCap).chooseRest();
}

/** Decides the local rule, and returns the proof when it cannot be met. O(agents + chores). */
export function findContradiction(graph: ChoreGraph, rule: LocalRule): Contradiction | undefined {
  return simplify(graph, rule, "finish").contradiction;
}

export class Chooser {
  readonly propagation: Propagation;
  isRefuted: boolean;
  /** The last failure at a first end, and at a second. */
  private readonly refutations: Refutation[] = [];
  private readonly afterLoops: number;
  private credit: number;

  constructor(
    graph: ChoreGraph,
    rule: LocalRule,
    private readonly pastCap: PastCap,
  ) {
    this.propagation = new Propagation(graph, rule);
    this.isRefuted = this.propagation.start() === "clash";
    if (this.isRefuted) this.refutations.push({ assumed: -1, chains: this.propagation.trace() });
    this.afterLoops = this.propagation.trailLength;
    this.credit = 4 * graph.choreCount;
  }

  /** Settles the chores that the choices so far have left open. */
  chooseRest(): Choices {
    const { propagation, refutations, afterLoops } = this;
    const owners = new Int32Array(propagation.graph.choreCount);
    inBlocks(owners.length, (from, to) => this.settle(owners, from, to));
    return this.isRefuted ? { contradiction: { refutations, propagation, afterLoops } } : { owners };
  }

  /** Gives a chore to `end`, or to its other end if that clashes. A try that reaches the `limit` is taken back. */
  prefer(end: number, limit: number): Outcome {
    const outcome = this.attempt(end, limit);
    if (outcome === "clash") this.isRefuted = this.attempt(opposite(end)) === "clash";
    return outcome;
  }

  private settle(owners: Int32Array, from: number, to: number): void {
    const { graph } = this.propagation;
    for (let chore = from; chore < to && !this.isRefuted; chore++) {
      const preferred = lighterEnd(graph, chore);
      let end = this.acceptingEnd(preferred);
      if (end < 0 && (this.credit > 0 || this.pastCap === "finish")) {
        this.choose(preferred);
        end = this.acceptingEnd(preferred);
      }
      owners[chore] = end < 0 ? -1 : graph.ends[end];
    }
  }

  private acceptingEnd(end: number): number {
    return this.propagation.accepts(end) ? end : this.propagation.accepts(opposite(end)) ? opposite(end) : -1;
  }

  private choose(end: number): void {
    let limit = Math.max(this.credit, 16);
    while (this.prefer(end, limit) === "cut-short" && this.prefer(opposite(end), limit) === "cut-short") limit *= 2;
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
