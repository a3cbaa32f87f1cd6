import { conflictAt } from "../conflict/conflict.js";
import { flow } from "../flow/local-rule.js";
import type { Context, NumberedConflict } from "../method.js";
import { findContradiction } from "../propagation/simplify.js";
import type { Question } from "../question.js";

type LazyConflict = () => NumberedConflict | Promise<NumberedConflict>;

/**
 * Checks a solver's "unsatisfiable" without its formula, and returns the conflict, or `undefined` if the local rule can
 * be met after all. Only EFX0 beyond graphs has no quick test. There a user's plug-in is checked by a bounded search.
 */
export async function confirmNone(question: Question, context: Context): Promise<LazyConflict | undefined> {
  const { graph, pinned, notion } = question;
  if (graph.pairs && pinned.pairs) {
    const contradiction = findContradiction(pinned.pairs, notion.rule);
    return contradiction && (() => conflictAt(question, contradiction));
  }
  const relaxed = flow(question);
  if (relaxed.status === "none") return relaxed.conflict;
  if (!notion.rule.excludesFree) return undefined;

  const [{ simplifyHypergraph }, { conflictAmong, isQuicklyMet }] = [
    await import("../units/simplify.js"),
    await import("../conflict/core.js"),
  ];
  const { open, suspects } = simplifyHypergraph(question);
  const isPlugIn = context.solver !== undefined || context.reduction !== undefined;
  if (open && isPlugIn && (await isQuicklyMet(question.restrictedTo(suspects()), context))) return undefined;
  return () => conflictAmong(question, suspects(), context);
}
