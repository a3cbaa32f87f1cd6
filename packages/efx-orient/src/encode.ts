import { findHubs, type Instance } from "@efx-orient/model";
import { allowance, createProblem } from "@efx-orient/model/internal";
import { direct, type Reduced } from "@efx-orient/reduction";
import { loadExact } from "./decide.js";
import { type Options, settingsOf } from "./options.js";

/**
 * A formula that is satisfiable exactly when a fair orientation exists, and the way back from its models.
 * It is the reduction's 2SAT formula for EFX0, EFX− and EF1 without hubs, and a general one otherwise.
 */
export async function encode(
  instance: Instance,
  options: Pick<Options, "fairness" | "give" | "reduction"> = {},
): Promise<Reduced> {
  const problem = createProblem(instance, options);
  const { graph, fairness } = problem;
  const { reduction = direct } = settingsOf(options);
  if (allowance(fairness) === 1 && findHubs(instance).length === 0) return reduction.reduce(graph, fairness);
  return (await loadExact()).formulaFor(problem);
}
