import { type ChoreGraph, type Fairness, giveToFreeEnds, type Hypergraph, type LocalRule } from "@efx-orient/model";
import { invalid, notionOf } from "@efx-orient/model/internal";
import { type AtMostOne, createFormula, type Formula, type Model } from "@efx-orient/sat";

/**
 * What a literal stands for: that the agent may take the chore. With only one of the two, that the agent, or the one
 * put in the middle of the chore, is in the vertex cover. A chore with no choice has `true`.
 */
export interface Meaning {
  readonly literal: number | true;
  readonly chore?: number;
  readonly agent?: number;
}

/** A formula, with the way back from its models. */
export interface Reduced {
  /** Satisfiable exactly when some orientation meets the local rule: without hubs, when a fair one exists. */
  readonly formula: Formula;
  /** The owner of each chore, from a model of the formula. */
  decode(model: Model): Int32Array;
  /** For the comments of a DIMACS file. */
  legend?(): Iterable<Meaning>;
}

/** The legend of a formula in which `takes` has a literal or a constant for each end. */
export function* legendOfEnds(graph: Hypergraph, takes: ArrayLike<number | boolean>): Generator<Meaning> {
  for (let chore = 0; chore < graph.choreCount; chore++) {
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      const literal = takes[end];
      if (literal !== false) yield { literal, chore, agent: graph.agentAt[end] };
    }
  }
}

/** A way from chores to a formula, for EFX0, EFX− and EF1. */
export interface Reduction {
  readonly name: string;
  /** For chores with one or two ends. */
  reduce(graph: ChoreGraph, fairness: Fairness): Reduced;
  /** For chores with more than two ends. A reduction without it is never given any. */
  reduceHypergraph?(graph: Hypergraph, fairness: Fairness): Reduced;
  /** The encoding that `using` was given, so that the conformance suite checks it too. */
  readonly atMostOne?: AtMostOne;
}

/** Adds what all our reductions share: the notions that they take, and that a lone agent is always content. */
export function reduceRule(graph: Hypergraph, fairness: Fairness, reduce: (rule: LocalRule) => Reduced): Reduced {
  const { rule, label } = notionOf(fairness);
  if (rule.capacity !== 1) throw invalid.use(`reductions take efx0, efx- and ef1, not ${label}. Use encode or orient.`);
  if (graph.agentCount < 2) return { formula: createFormula([]), decode: () => giveToFreeEnds(graph) };
  return reduce(rule);
}
