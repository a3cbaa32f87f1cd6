import type { ChoreGraph, Conflict, Method } from "@efx-orient/model";
import { liftOwners, type Problem, select, subgraphsOf } from "@efx-orient/model/internal";
import { type Solver, SolverError } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";
import { conflictAt } from "./conflict.js";
import type { Reduced, Reduction } from "./reduction.js";
import { findImpasse, settle } from "./settle.js";

/** Whether some orientation meets the local rule. Owners are not checked yet, and a conflict is worked out on demand. */
export type LocalAnswer =
  | { readonly status: "found"; readonly method: Method; readonly owners: Int32Array }
  | { readonly status: "none"; readonly method: Method; conflict(): Conflict }
  | { readonly status: "unknown"; readonly reason: string };

export interface Pipeline {
  /** Whether to settle choices on the graph first, and encode only what that leaves. */
  readonly simplify: boolean;
  readonly reduction: Reduction;
  readonly solver: Solver;
  readonly budget: Budget;
}

/** Decides the local rule of EFX0, EFX− or EF1: simplify, reduce, solve, decode. */
export async function decideLocalRule(problem: Problem, pipeline: Pipeline): Promise<LocalAnswer> {
  const { graph, fairness } = problem;
  if (!pipeline.simplify) return solveFormula(problem, graph, pipeline);

  const settled = settle(graph, fairness, "leave");
  if (settled.impasse) {
    return { status: "none", method: "propagation", conflict: () => conflictAt(problem, settled.impasse) };
  }
  const { owners } = settled;
  if (!owners.includes(-1)) return { status: "found", method: "propagation", owners };
  const open = subgraphsOf(graph)(select(graph.choreCount, (chore) => owners[chore] < 0));
  const answer = await solveFormula(problem, open, pipeline);
  return answer.status === "found" ? { ...answer, owners: liftOwners(open, answer.owners, owners) } : answer;
}

async function solveFormula(problem: Problem, open: ChoreGraph, pipeline: Pipeline): Promise<LocalAnswer> {
  const { reduction, solver, budget } = pipeline;
  let reduced: Reduced;
  try {
    reduced = reduction.reduce(open, problem.fairness);
  } catch (error) {
    if (error instanceof Error && error.name === "TooLargeError") return { status: "unknown", reason: error.message };
    throw error;
  }
  const result = await budget.solve(solver, reduced.formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason };
  if (result.status === "sat") return { status: "found", method: "2sat", owners: reduced.decode(result.model) };

  // A solver's "unsatisfiable" is never taken on trust: the proof is found again on the graph.
  const impasse = findImpasse(problem.graph, problem.fairness);
  if (impasse) return { status: "none", method: "2sat", conflict: () => conflictAt(problem, impasse) };
  throw new SolverError(
    "wrong-answer",
    `The solver "${solver.name}" calls the formula of the reduction "${reduction.name}" unsatisfiable, but a fair orientation exists.`,
  );
}
