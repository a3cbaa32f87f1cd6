import { createFormula, type Formula, type Model, type Solver } from "@efx-orient/sat";
import { ABORTED } from "@efx-orient/sat/adapter";
import { Budget, onlyReads, requireFormula } from "@efx-orient/sat/internal";
import { contractChains } from "./chains.js";
import { ComponentSearch } from "./components.js";
import { implicationsOf } from "./implications.js";
import { trim } from "./trim.js";

/** The 2SAT algorithm of Aspvall, Plass and Tarjan, behind the solver contract. O(variables + clauses). */
export function scc(): Solver {
  return onlyReads({
    name: "scc",
    maxClauseLength: 2,
    async solve(formula, { signal } = {}) {
      requireFormula(formula);
      const budget = new Budget(undefined, signal);
      if (budget.spent) return ABORTED;
      const search = startSearch(formula);
      while (!search.advance()) if (!(await budget.checkpoint())) return ABORTED;
      const model = search.model();
      return model ? { status: "sat", model } : { status: "unsat" };
    },
  });
}

/**
 * Plain 2SAT. Each clause has one or two literals, where 3 means "variable 3 is true" and -3 that it is false.
 * Returns an array whose entry v is 1 or 0 for variable v, or `undefined` when no values satisfy all clauses.
 */
export function solve2Sat(clauses: Iterable<Iterable<number>>, variableCount = 0): Model | undefined {
  const search = startSearch(createFormula(clauses, variableCount));
  while (!search.advance());
  return search.model();
}

function startSearch(formula: Formula): Pick<ComponentSearch, "advance" | "model"> {
  const trimmed = trim(formula);
  if (!trimmed) return { advance: () => true, model: () => undefined };
  const contracted = contractChains(trimmed);
  const search = new ComponentSearch(implicationsOf(contracted));
  return {
    advance: () => search.advance(),
    model() {
      const model = search.model();
      return model && trimmed.lift(contracted.lift(model));
    },
  };
}
