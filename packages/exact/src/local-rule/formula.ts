import { type ChoreGraph, giveToFreeEnds, type Hypergraph } from "@efx-orient/model";
import { direct, type Reduced } from "@efx-orient/reduction";
import { longestClause, SolverError } from "@efx-orient/sat";
import { scc } from "@efx-orient/solver-scc";
import { conflictAt } from "../conflict/conflict.js";
import type { Answer, Context } from "../method.js";
import { findContradiction } from "../propagation/simplify.js";
import type { Question } from "../question.js";

/** With fewer than two agents, everything is fair. */
export function loneAgent({ graph }: Question): Answer {
  return { status: "found", method: "trivial", owners: giveToFreeEnds(graph) };
}

/** The formula of the chosen reduction, for the question or for an `open` part of it. */
export function reduce({ pinned, notion }: Question, { reduction = direct }: Context, open = pinned): Reduced {
  return reduction.reduce(open.pairs as ChoreGraph, notion.name);
}

/** Decides the local rule of EFX0, EFX− or EF1 by a formula: reduce, solve, decode. */
export function reduceAndSolve(question: Question, context: Context): Promise<Answer> {
  return solveOpenPart(question, question.pinned, context);
}

/** `open` is what simplification has left of the question, which has an answer exactly when that has one. */
export async function solveOpenPart(question: Question, open: Hypergraph, context: Context): Promise<Answer> {
  const { reduction = direct, budget } = context;
  const { formula, decode } = reduce(question, context, open);
  const solver =
    context.solver ?? (longestClause(formula) <= 2 ? scc() : (await import("@efx-orient/solver-cadical")).cadical());
  const result = await budget.solve(solver, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason };
  if (result.status === "sat") return { status: "found", method: "2sat", owners: decode(result.model) };

  // A solver's "unsatisfiable" is not taken on trust: the proof is found again without the formula.
  const contradiction = findContradiction(question.pinned.pairs as ChoreGraph, question.notion.rule);
  if (contradiction) return { status: "none", method: "2sat", conflict: () => conflictAt(question, contradiction) };
  throw new SolverError(
    "wrong-answer",
    `The solver "${solver.name}" calls the formula of the reduction "${reduction.name}" unsatisfiable, but a fair orientation exists.`,
  );
}
