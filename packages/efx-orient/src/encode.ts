import { methods, Question, requireReduction } from "@efx-orient/exact/internal";
import type { Instance, TeamRules } from "@efx-orient/model";
import { recall, Team } from "@efx-orient/model/internal";
import type { Reduced } from "@efx-orient/reduction";
import { contextOf } from "./context.js";
import type { Options } from "./options.js";

/**
 * A formula that is satisfiable exactly when a fair orientation exists, and the way back from its models.
 * It is the reduction's formula for EFX0, EFX− and EF1 without hubs, and one with arithmetic otherwise.
 * With `comparison: "team"` it is the question of `plan`, and takes its rules.
 */
export async function encode(
  instance: Instance,
  options: Pick<Options, "reduction"> & TeamRules & { readonly comparison?: "team" } = {},
): Promise<Reduced> {
  const team = options.comparison === "team" ? new Team(instance, options) : undefined;
  const question = Question.from(team?.instance ?? instance, options, team?.comparison(recall(team).history.past));
  const context = contextOf(options);
  requireReduction(question, context);
  const reduced = (await methods.reduce(question, context)) ?? (await methods.exactFormula(question, context));
  if (!reduced) throw new Error("No formula is exact for this question.");
  return reduced;
}
