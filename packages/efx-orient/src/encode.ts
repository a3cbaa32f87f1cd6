import { methods, Question } from "@efx-orient/exact/internal";
import type { Instance } from "@efx-orient/model";
import type { Reduced } from "@efx-orient/reduction";
import { contextOf } from "./context.js";
import type { Options } from "./options.js";
import { hasHubs, holdsOne, lacksReduction } from "./questions/steps.js";

/**
 * A formula that is satisfiable exactly when a fair orientation exists, and the way back from its models.
 * It is the reduction's formula for EFX0, EFX− and EF1 without hubs, and one with arithmetic otherwise.
 */
export async function encode(
  instance: Instance,
  options: Pick<Options, "fairness" | "give" | "reduction"> = {},
): Promise<Reduced> {
  const question = Question.from(instance, options);
  const context = contextOf(options);
  if (lacksReduction(question, context)) methods.refuseReduction(question, context);
  const isLocal = holdsOne(question, context) && !hasHubs(question, context);
  return isLocal ? methods.reduce(question, context) : methods.exactFormula(question);
}
