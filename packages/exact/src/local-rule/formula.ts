import { giveToFreeEnds, type Hypergraph, InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { direct, type Reduced, type Reduction } from "@efx-orient/reduction";
import { longestClause, SolverError } from "@efx-orient/sat";
import { scc } from "@efx-orient/solver-scc";
import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";
import { confirmNone } from "./confirm.js";

/** With fewer than two agents, everything is fair. */
export function loneAgent({ graph }: Question): Answer {
  return { status: "found", method: "trivial", owners: giveToFreeEnds(graph) };
}

/** The formula of the chosen reduction, for the question or for an `open` part of it. */
export function reduce(question: Question, { reduction = direct }: Context, open = question.pinned): Reduced {
  if (open.pairs) return reduction.reduce(open.pairs, question.notion.name);
  return reduction.reduceHypergraph?.(open, question.notion.name) ?? refuseReduction(question, { reduction });
}

/** For a reduction that takes only graphs. */
export function refuseReduction(question: Question, { reduction }: { readonly reduction?: Reduction }): never {
  throw new InputError(
    `the reduction ${quote(String(reduction?.name))} needs two ends for each chore, but ${widest(question)}. Name no reduction, or use direct.`,
  );
}

function widest({ graph, instance }: Question): string {
  const widthOf = (chore: number) => graph.stop(chore) - graph.start(chore);
  let chore = 0;
  while (widthOf(chore) <= 2) chore++;
  return `${quote(instance.chores.at(chore))} has ${widthOf(chore)} possible owners`;
}

/** Decides the local rule of EFX0, EFX− or EF1 by a formula: reduce, solve, decode. */
export function reduceAndSolve(question: Question, context: Context): Promise<Answer> {
  return solveOpenPart(question, question.pinned, context);
}

/** `open` is what simplification has left of the question, which has an answer exactly when that has one. */
export async function solveOpenPart(question: Question, open: Hypergraph, context: Context): Promise<Answer> {
  const { reduction = direct, budget } = context;
  const { formula, decode } = reduce(question, context, open);
  const longest = longestClause(formula);
  const solver = context.solver ?? (longest <= 2 ? scc() : (await import("@efx-orient/solver-cadical")).cadical());
  if (!open.pairs && longest > (solver.maxClauseLength ?? longest)) {
    throw new InputError(
      `the solver ${quote(solver.name)} takes at most ${solver.maxClauseLength} literals in a clause, but this formula has up to ${longest}: ${widest(question)}. Name no solver, or use minisat, cadical or logic.`,
    );
  }
  const method = longest <= 2 ? "2sat" : "sat";
  const result = await budget.solve(solver, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason };
  if (result.status === "sat") return { status: "found", method, owners: decode(result.model) };

  const conflict = await confirmNone(question, context);
  if (conflict) return { status: "none", method, conflict };
  throw new SolverError(
    "wrong-answer",
    `The solver "${solver.name}" calls the formula of the reduction "${reduction.name}" unsatisfiable, but a fair orientation exists.`,
  );
}
