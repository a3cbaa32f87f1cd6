import { type ChoreGraph, type Fairness, InputError } from "@efx-orient/model";
import { allowance, fairnessLabel, giveToFreeEnds } from "@efx-orient/model/internal";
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
}

/** Adds what all our reductions share: the notions that they take, and that a lone agent is always content. */
export function defineReduction(name: string, reduce: Reduction["reduce"]): Reduction {
  return {
    name,
    reduce(graph, fairness = "efx0") {
      if (allowance(fairness) !== 1) {
        throw new InputError(`${fairnessLabel(fairness)} is not a 2SAT problem. Reductions take efx0, efx- and ef1.`);
      }
      if (graph.agentCount < 2) return { formula: createFormula([]), decode: () => giveToFreeEnds(graph) };
      return reduce(graph, fairness);
    },
  };
}
