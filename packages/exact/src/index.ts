import type { Instance, Rules } from "@efx-orient/model";
import type { Reduced } from "@efx-orient/reduction";
import { Question } from "./question/question.js";
import { exactFormula } from "./sums/program/encode.js";

export type { Options, ReductionName } from "./calls/options.js";

/**
 * A formula that is satisfiable exactly when a fair orientation exists, for any notion and any instance. Hubs get
 * arithmetic constraints, so its clauses may be longer than two.
 */
export function encodeExactly(instance: Instance, rules: Rules = {}): Reduced {
  return exactFormula(Question.from(instance, rules));
}
