import type { Method, Provenance } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { type Context, PARTS, type Part } from "../question/answer.js";
import type { Question } from "../question/question.js";

export const NOUNS: Record<Part, string> = { reduction: "reduction", sums: "encoding of sums", solver: "solver" };

const METHODS: Record<Method, string> = {
  trivial: "the rule that a lone agent is always content",
  propagation: "simplification",
  flow: "a flow",
  counting: "counting",
  construction: "cut and choose",
  knapsack: "a knapsack",
  "local-search": "a local search",
  "branch-and-bound": "a tree search",
  milp: "HiGHS",
  "linear-bound": "HiGHS",
  "2sat": "a quick test of our own",
  sat: "a quick test of our own",
};

/** What ran, and a warning for each part that was named and did not. `cause` says why, where the caller knows better. */
export function provenanceOf(question: Question, context: Context, method?: Method, cause?: string): Provenance {
  const { ran = {} } = context;
  if (!PARTS.some((part) => context[part])) return { ...ran };
  const warnings = PARTS.flatMap((part) => {
    const named = context[part];
    if (!named || ran[part] === String(named.name)) return [];
    return `The ${NOUNS[part]} ${quote(String(named.name))} was not used, because ${cause ?? whyUnused(part, question, context, method)}.`;
  });
  return { ...ran, ...(warnings.length > 0 && { warnings }) };
}

function whyUnused(part: Part, question: Question, { budget, ran }: Context, method?: Method): string {
  const { instance, hubs, notion, isForTeam } = question;
  if (part === "reduction" && method !== "trivial") {
    if (isForTeam) return "a team's comparison has no local rule to reduce";
    if (notion.rule.capacity !== 1) return `reductions take EFX0, EFX− and EF1, not ${notion.label}`;
    if (hubs.length > 0)
      return `${quote(instance.agents.at(hubs[0]))} is a hub, so fairness depends on sums of costs, which no reduction covers`;
  }
  if (part === "sums" && hubs.length === 0) return "the instance has no hub, so no sums are compared";
  if (part === "sums" && (ran?.solver || !method) && !budget.spent)
    return "the formula has no sum that needs more than a clause";
  if (!method) return budget.spent ? "the search was stopped before its turn" : "no formula was built";
  return `the question was settled by ${METHODS[method]}`;
}

/** Adds its provenance to a result. */
export function withProvenance<Some extends { readonly status: string; readonly method?: Method }>(
  result: Some,
  question: Question,
  context: Context,
): Some {
  return Object.assign(result, provenanceOf(question, context, result.method));
}
