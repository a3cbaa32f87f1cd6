import {
  type ChoreGraph,
  type Fairness,
  giveToFreeEnds,
  type Hypergraph,
  InputError,
  type LocalRule,
} from "@efx-orient/model";
import { notionOf } from "@efx-orient/model/internal";
import { createFormula, type Formula, type Model } from "@efx-orient/sat";

export interface Reduced {
  /** Satisfiable exactly when some orientation meets the local rule: without hubs, when a fair one exists. */
  readonly formula: Formula;
  /** The owner of each chore, from a model of the formula. */
  decode(model: Model): Int32Array;
}

/** A way from chores to a formula, for EFX0, EFX− and EF1. */
export interface Reduction {
  readonly name: string;
  reduce(graph: ChoreGraph, fairness: Fairness): Reduced;
  /** For chores with more than two ends. A reduction without it is never given any. */
  reduceHypergraph?(graph: Hypergraph, fairness: Fairness): Reduced;
}

/** Adds what all our reductions share: the notions that they take, and that a lone agent is always content. */
export function reduceRule(graph: Hypergraph, fairness: Fairness, reduce: (rule: LocalRule) => Reduced): Reduced {
  const { rule, label } = notionOf(fairness);
  if (rule.capacity !== 1)
    throw new InputError(`reductions take efx0, efx- and ef1, not ${label}. Use encode or orient.`);
  if (graph.agentCount < 2) return { formula: createFormula([]), decode: () => giveToFreeEnds(graph) };
  return reduce(rule);
}
