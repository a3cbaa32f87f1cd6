import { invalid, quote } from "@efx-orient/model/internal";
import { direct, paper, type Reduction } from "@efx-orient/reduction";
import { AT_MOST_ONE, type Call } from "@efx-orient/sat/internal";
import type { Context } from "../question/answer.js";
import type { Options } from "./options.js";

/** The time that the fairest, the cheapest and a repair get by default. They have an answer to fall back on. */
const OPTIMISING_SECONDS = 30;

export const REDUCTIONS: readonly Reduction[] = [direct, paper].flatMap((reduction) =>
  [reduction as Reduction].concat(AT_MOST_ONE.map((encoding) => reduction.using(encoding))),
);
export const REDUCTIONS_IN_WORDS = `direct or paper, alone or with an encoding as in paper-pairwise (${AT_MOST_ONE.map(({ name }) => name).join(", ")})`;

/** The options that steer the methods, beside those of every call. */
export const METHOD_OPTIONS = [
  "explain",
  "fairness",
  "give",
  "improve",
  "minimize",
  "reduction",
  "simplify",
  "sums",
] as const;

/** A call, with the user's choices for the methods. */
export async function contextOf(call: Call, options: Omit<Options, "fairness">): Promise<Context> {
  const sums =
    options.sums === undefined ? undefined : (await import("@efx-orient/linear/internal")).sumEncodingOf(options.sums);
  const { budget, solver, defaults, onProgress } = call;
  const { simplify } = options;
  return { budget, solver, defaults, onProgress, reduction: reductionOf(options.reduction), sums, simplify, ran: {} };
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

function reductionOf(reduction: Options["reduction"]): Reduction | undefined {
  if (reduction === undefined || (typeof reduction === "object" && typeof reduction?.reduce === "function")) {
    return reduction;
  }
  const known = REDUCTIONS.find(({ name }) => name === reduction);
  if (known) return known;
  throw invalid.option(`there is no reduction ${quote(String(reduction))}. Use ${REDUCTIONS_IN_WORDS}.`);
}
