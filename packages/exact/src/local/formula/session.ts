import { encodeDirectly } from "@efx-orient/reduction/internal";
import { type Formula, FormulaBuilder, openSession } from "@efx-orient/sat";
import { choreSelector, ownerSelector } from "../../explain/shrink.js";
import { type Context, noteRun } from "../../question/answer.js";
import type { Question } from "../../question/question.js";

// Many questions about one instance without hubs: one formula, solved under assumptions.

/** A harder case is better off with simplification, whose flow sees at once what a solver would have to count out. */
const MOST_CONFLICTS_TO_DECIDE = 2000;

/** `decide` gives owners that keep these fixed ones, "none", or `undefined` when that is hard. */
export async function openDecider({ graph, notion }: Question, context: Context) {
  const { budget, solver = await context.defaults.general() } = context;
  const builder = new FormulaBuilder();
  const { takes, decode } = encodeDirectly(builder, graph, notion.rule);
  const session = await budget.orAbandon(() => openSession(solver, builder.build()));
  if (!session) return undefined;
  const decide = async (given: Int32Array) => {
    const assumptions = Array.from(given).flatMap((owner, chore) =>
      owner < 0 ? [] : takes[graph.endAt(chore, owner)],
    );
    const options = { assumptions, maxConflicts: MOST_CONFLICTS_TO_DECIDE };
    noteRun(context, "solver", solver);
    const result = await budget.orAbandon((signal) => session.solve({ ...options, signal }));
    if (result?.status !== "sat") return result?.status === "unsat" ? ({ status: "none" } as const) : undefined;
    const owners = decode(result.model).map((owner, chore) => (given[chore] < 0 ? owner : given[chore]));
    return { status: "found", owners } as const;
  };
  return { decide, close: () => session.close() };
}

/** The local rule, with a selector for each chore and each fixed owner. */
export function withSelectors(question: Question): Formula {
  const { graph, notion, given } = question;
  const builder = new FormulaBuilder(2 * graph.choreCount);
  const { takes } = encodeDirectly(builder, graph, notion.rule, { selectorOf: choreSelector });
  given?.forEach((owner, chore) => {
    if (owner < 0) return;
    builder.addClause([-choreSelector(chore), -ownerSelector(question, chore), takes[graph.endAt(chore, owner)]]);
  });
  return builder.build();
}
