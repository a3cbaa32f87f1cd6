import { quote } from "@efx-orient/model/internal";
import { SolverError } from "@efx-orient/sat";
import { noneLeft } from "../../explain/words.js";
import { type Answer, type Context, noteRun, type Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { constraintsOf, sizeOf } from "./constraints.js";
import { FEWEST_ASIDE, type Goal, LEAST_COST } from "./goals.js";
import { breakSymmetry } from "./symmetry-rows.js";

/** Past this many terms, writing the program down would by itself use up a time limit. */
const MOST_TERMS_TO_MINIMISE = 1_200_000;
const MOST_CHORES_TO_MINIMISE = 200_000;

const loadSearch = () => import("@efx-orient/linear/internal/search");

/** A solver that takes only short clauses is of no use to a program. */
function searchOptions(context: Context) {
  const solver = context.solver?.maxClauseLength === undefined ? context.solver : undefined;
  return { ...context, solver, onRun: noteRun.bind(undefined, context) };
}

/** Decides any question exactly, given time. */
export function integerProgram(question: Question, context: Context): Promise<Answer> {
  return solve(question, context);
}

/** Any repair at all, for fixed chores that break the local rule by themselves. */
export function anyRepairByProgram(question: Question, context: Context): Promise<Answer> {
  return solve(question, context, FEWEST_ASIDE);
}

export function repairByProgram(question: Question, context: Context, best: Solution): Promise<Solution> {
  return minimizeByProgram(question, context, best, FEWEST_ASIDE);
}

export function cheapestByProgram(question: Question, context: Context, best: Solution): Promise<Solution> {
  return minimizeByProgram(question, context, best, LEAST_COST);
}

async function solve(question: Question, context: Context, goal?: Goal): Promise<Answer> {
  const constraints = constraintsOf(question, goal);
  if (!goal) breakSymmetry(constraints, question);
  const { program, decode } = constraints;
  const accept = (values: Uint8Array) => evaluate(question, decode(values), goal) !== undefined;
  const outcome = await (await loadSearch()).satisfy(program, accept, searchOptions(context));
  if (outcome.status === "unknown") return outcome;
  if (outcome.status === "refuted" && outcome.engine === "highs") return noneLeft(question, "linear-bound");
  if (outcome.status === "refuted") return { ...noneLeft(question, "sat"), testimony: testimonyOf(context) };
  if (context.sums && !accept(outcome.values)) {
    throw new SolverError(
      "wrong-answer",
      `The encoding ${quote(String(context.sums.name))} allows a sum that is past its bound.`,
    );
  }
  return { status: "found", method: outcome.engine === "sat" ? "sat" : "milp", owners: decode(outcome.values) };
}

function testimonyOf(context: Context): string | undefined {
  const { solver, sums } = searchOptions(context);
  if (!solver && !sums) return undefined;
  const formula = sums ? `the formula of the encoding ${quote(String(sums.name))}` : "the formula";
  return `The solver ${quote(String(solver?.name ?? "cadical"))} calls ${formula} unsatisfiable`;
}

/** The value of owners that HiGHS proposes, or `undefined` unless they are complete and fair. */
function evaluate(question: Question, owners: Int32Array, goal?: Goal): bigint | undefined {
  const isComplete = goal?.priceOfAside !== undefined || !owners.includes(-1);
  return isComplete && question.accepts(owners) ? (goal?.valueOf(question, owners) ?? 0n) : undefined;
}

/** Improves on `best` until it is proven optimal or the budget is spent. */
export async function minimizeByProgram(
  question: Question,
  context: Context,
  best: Solution,
  goal: Goal,
): Promise<Solution & { readonly lowerBound: bigint }> {
  const value = goal.valueOf(question, best.owners);
  const lowerBound =
    best.lowerBound ?? best.owners.reduce((total, _, chore) => total + goal.floor(question, chore), 0n);
  const start = { ...best, lowerBound };
  if (value === lowerBound) return start;
  if (context.budget.spent) return { ...start, reason: context.budget.reason };
  if (question.graph.choreCount > MOST_CHORES_TO_MINIMISE || sizeOf(question) > MOST_TERMS_TO_MINIMISE) {
    return { ...start, reason: "The instance is too large for an exact search." };
  }

  const { program, decode } = constraintsOf(question, goal);
  const boundsFirst = goal.priceOfAside !== undefined && question.hubs.length > 0;
  const reached = await (await loadSearch()).minimize(
    program,
    { value, lowerBound },
    (values) => evaluate(question, decode(values), goal),
    { ...searchOptions(context), boundsFirst },
  );
  const owners = reached.values ? decode(reached.values) : best.owners;
  return { status: "found", method: "milp", owners, lowerBound: reached.lowerBound, reason: reached.reason };
}
