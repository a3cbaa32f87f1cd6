import { findHubs, type Instance, type Rules } from "@efx-orient/model";
import { createProblem, type Problem } from "@efx-orient/model/internal";
import type { Reduced } from "@efx-orient/reduction";
import { createFormula } from "@efx-orient/sat";
import { toFormula } from "./cnf/encode.js";
import { constraintsOf, questionOf } from "./program/constraints.js";

/**
 * A formula that is satisfiable exactly when a fair orientation exists, for any notion and any multigraph. Hubs get
 * arithmetic constraints, so its clauses may be longer than two.
 */
export function encodeExactly(instance: Instance, rules: Rules = {}): Reduced {
  return formulaFor(createProblem(instance, rules));
}

export function formulaFor(problem: Problem): Reduced {
  const { instance } = problem;
  if (instance.agentCount < 2) return { formula: createFormula([]), decode: () => new Int32Array(instance.choreCount) };
  const { program, decode } = constraintsOf(questionOf(problem, findHubs(instance), "any"));
  return { formula: toFormula(program), decode };
}
