import type { ChoreGraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { conflictAt } from "../conflict/conflict.js";
import { solveOpenPart } from "../local-rule/formula.js";
import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";
import { simplify } from "./simplify.js";

/** Decides the local rule of EFX0, EFX− or EF1 on a graph. What propagation leaves open goes to the formula. */
export async function propagate(question: Question, context: Context): Promise<Answer> {
  const { pinned, notion } = question;
  const { contradiction, owners, propagation } = simplify(pinned.pairs as ChoreGraph, notion.rule, "leave");
  if (contradiction)
    return { status: "none", method: "propagation", conflict: () => conflictAt(question, contradiction) };
  if (!owners.includes(-1)) return { status: "found", method: "propagation", owners, propagation };

  const open = pinned.subgraph(select(owners.length, (chore) => owners[chore] < 0));
  const answer = await solveOpenPart(question, open, context);
  return answer.status === "found" ? { ...answer, owners: open.lift(answer.owners, owners) } : answer;
}
