import { invalid, quote } from "@efx-orient/model/internal";
import { direct, paper, type Reduction } from "@efx-orient/reduction";
import { AT_MOST_ONE, Budget } from "@efx-orient/sat/internal";
import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";
import type { Context } from "../question/answer.js";
import type { Options } from "./options.js";
import { type AllKnown, warnOfUnknownOptions } from "./unknown-options.js";

/** The time that the fairest, the cheapest and a repair get by default. They have an answer to fall back on. */
const OPTIMISING_SECONDS = 30;

export const REDUCTIONS: readonly Reduction[] = [direct, paper].flatMap((reduction) =>
  [reduction as Reduction].concat(AT_MOST_ONE.map((encoding) => reduction.using(encoding))),
);
export const REDUCTIONS_IN_WORDS = `direct or paper, alone or with an encoding as in paper-pairwise (${AT_MOST_ONE.map(({ name }) => name).join(", ")})`;

/** Checks the options, and starts the clock. */
export async function contextOf<Given extends Omit<Options, "fairness">>(options: AllKnown<Given>): Promise<Context> {
  warnOfUnknownOptions(options);
  const { simplify, onProgress, timeoutSeconds = Number.POSITIVE_INFINITY, signal } = options;
  if (typeof timeoutSeconds !== "number" || !(timeoutSeconds >= 0)) {
    throw invalid.option("expected a number of seconds, 0 or more.", { field: "timeoutSeconds" });
  }
  const budget = new Budget(1000 * timeoutSeconds, signal);
  const sums =
    options.sums === undefined ? undefined : (await import("@efx-orient/linear/internal")).sumEncodingOf(options.sums);
  return {
    budget,
    solver: await solverOf(options.solver),
    reduction: reductionOf(options.reduction),
    sums,
    simplify,
    onProgress,
    ran: {},
  };
}

/** The context for improving on an answer: with the default time limit, unless the user set one. */
export function forOptimising(context: Context, { timeoutSeconds }: Pick<Options, "timeoutSeconds">): Context {
  return timeoutSeconds === undefined
    ? { ...context, budget: context.budget.slice(1000 * OPTIMISING_SECONDS) }
    : context;
}

export function wantsImproving({ improve, solver, reduction }: Omit<Options, "fairness">): boolean {
  return improve ?? (!solver && !reduction);
}

/** The context for a step that must leave time for later ones. */
export function withSomeTime(context: Context, fraction: number): Context {
  return { ...context, budget: context.budget.slice(fraction * context.budget.remaining) };
}

async function solverOf(solver: Options["solver"]): Promise<Context["solver"]> {
  if (solver === undefined || (typeof solver !== "string" && typeof solver?.solve === "function")) return solver;
  if (typeof solver === "string" && SOLVER_NAMES.includes(solver)) return loadSolver(solver);
  throw invalid.option(
    `expected a solver, such as minisat() from @efx-orient/solver-minisat-wasm, or one of the names ${SOLVER_NAMES.join(", ")}.`,
    { field: "solver" },
  );
}

function reductionOf(reduction: Options["reduction"]): Reduction | undefined {
  if (reduction === undefined || (typeof reduction === "object" && typeof reduction?.reduce === "function")) {
    return reduction;
  }
  const known = REDUCTIONS.find(({ name }) => name === reduction);
  if (known) return known;
  throw invalid.option(`there is no reduction ${quote(String(reduction))}. Use ${REDUCTIONS_IN_WORDS}.`);
}
