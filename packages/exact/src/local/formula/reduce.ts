import { type Hypergraph, InputError } from "@efx-orient/model";
import { isGraph, quote } from "@efx-orient/model/internal";
import { direct, type Reduced } from "@efx-orient/reduction";
import { longestClause } from "@efx-orient/sat";
import { scc } from "@efx-orient/solver-scc";
import type { Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";

/** The formula of the chosen reduction, for the question or for an `open` piece of it. */
export function reduce(question: Question, { reduction = direct }: Context, open = question.pinned): Reduced {
  if (isGraph(open)) return reduction.reduce(open.pairs, question.notion.name);
  return reduction.reduceHypergraph?.(open, question.notion.name) ?? refuse(question, reduction.name);
}

/** Refuses a reduction that takes only graphs, where the instance is none. */
export function requireReduction(question: Question, { reduction }: Context): undefined {
  if (reduction && !reduction.reduceHypergraph && !isGraph(question.graph)) refuse(question, reduction.name);
}

function refuse(question: Question, reduction: string): never {
  throw new InputError(
    `the reduction ${quote(String(reduction))} needs two ends for each chore, but ${widest(question)}. Name no reduction, or use direct.`,
  );
}

function widest({ graph, instance }: Question): string {
  const widthOf = (chore: number) => graph.stop(chore) - graph.start(chore);
  let chore = 0;
  while (widthOf(chore) <= 2) chore++;
  return `${quote(instance.chores.at(chore))} has ${widthOf(chore)} possible owners`;
}

/** The local rule of EFX0, EFX− or EF1 on `open`: reduce, solve, decode. "Unsatisfiable" is still to be confirmed. */
export async function solveFormula(question: Question, open: Hypergraph, context: Context) {
  const { reduction = direct, budget } = context;
  const { formula, decode } = reduce(question, context, open);
  const longest = longestClause(formula);
  const solver = context.solver ?? (longest <= 2 ? scc() : (await import("@efx-orient/solver-cadical")).cadical());
  if (!isGraph(open) && longest > (solver.maxClauseLength ?? longest)) {
    throw new InputError(
      `the solver ${quote(solver.name)} takes at most ${solver.maxClauseLength} literals in a clause, but this formula has up to ${longest}: ${widest(question)}. Name no solver, or use minisat, cadical or logic.`,
    );
  }
  const method = longest <= 2 ? "2sat" : "sat";
  const result = await budget.solve(solver, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason } as const;
  if (result.status === "sat") return { status: "found", method, owners: decode(result.model) } as const;
  const testimony = `The solver "${solver.name}" calls the formula of the reduction "${reduction.name}" unsatisfiable`;
  return { status: "unsat", method, testimony } as const;
}
