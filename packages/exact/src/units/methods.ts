import { conflictAmong } from "../conflict/core.js";
import { flow } from "../flow/local-rule.js";
import { solveOpenPart } from "../local-rule/formula.js";
import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";
import { simplifyHypergraph } from "./simplify.js";

/** Decides the local rule of EFX0 for any number of ends. What simplification leaves open goes to the formula. */
export async function propagateUnits(question: Question, context: Context): Promise<Answer> {
  const relaxed = flow(question);
  if (relaxed.status === "none") return relaxed;
  const { owners, open, suspects } = simplifyHypergraph(question);
  if (!open)
    return { status: "none", method: "propagation", conflict: () => conflictAmong(question, suspects(), context) };
  if (!owners.includes(-1)) return { status: "found", method: "propagation", owners };
  const answer = await solveOpenPart(question, open, context);
  return answer.status === "found" ? { ...answer, owners: open.lift(answer.owners, owners) } : answer;
}
