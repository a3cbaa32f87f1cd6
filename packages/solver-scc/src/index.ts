import { createFormula, type Formula, type Model, type Solver } from "@efx-orient/sat";
import { ABORTED } from "@efx-orient/sat/adapter";
import { Budget } from "@efx-orient/sat/internal";
import { ComponentSearch } from "./components.js";
import { implicationsOf } from "./implications.js";

/** The 2SAT algorithm of Aspvall, Plass and Tarjan, behind the solver contract. O(variables + clauses). */
export function scc(): Solver {
  return {
    name: "scc",
    maxClauseLength: 2,
    async solve(formula, { signal } = {}) {
      const budget = new Budget(undefined, signal);
      if (budget.spent) return ABORTED;
      const search = startSearch(formula);
      while (search && !search.advance()) if (!(await budget.checkpoint())) return ABORTED;
      const model = search && modelFrom(search.rank);
      return model ? { status: "sat", model } : { status: "unsat" };
    },
  };
}

/**
 * Plain 2SAT. Each clause has one or two literals, where 3 means "variable 3 is true" and -3 that it is false.
 * Returns an array whose entry v is 1 or 0 for variable v, or `undefined` when no values satisfy all clauses.
 */
export function solve2Sat(clauses: Iterable<Iterable<number>>, variableCount = 0): Model | undefined {
  const search = startSearch(createFormula(clauses, variableCount));
  while (search && !search.advance());
  return search && modelFrom(search.rank);
}

function startSearch(formula: Formula): ComponentSearch | undefined {
  const implications = implicationsOf(formula);
  return implications && new ComponentSearch(implications);
}

/** Of a literal and its negation, the one further along the implications is true. In one component, neither can be. */
function modelFrom(component: Int32Array): Model | undefined {
  const model = new Uint8Array(component.length / 2);
  for (let variable = 1; variable < model.length; variable++) {
    if (component[2 * variable] === component[2 * variable + 1]) return undefined;
    model[variable] = +(component[2 * variable] > component[2 * variable + 1]);
  }
  return model;
}
