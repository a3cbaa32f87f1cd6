import { encodeDirectly } from "@efx-orient/reduction/internal";
import { FormulaBuilder, openSession, type Session } from "@efx-orient/sat";
import { isOutOfMemory } from "@efx-orient/sat/internal";
import { choreSelector, type Oracle, ownerSelector } from "../../explain/shrink.js";
import type { Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";

// Many questions about one instance without hubs: one formula, solved under assumptions. The effort is counted in the
// solver's conflicts, so the same input gives the same answers.

const MOST_ENDS = 300_000;
const CONFLICTS = { inAll: 60_000, atFirst: 25 };
/** A call costs as much as a conflict for this many ends, even if it meets none. */
const ENDS_PER_CONFLICT = 150;
/** A harder case is better off with simplification, whose flow sees at once what a solver would have to count out. */
const MOST_CONFLICTS_TO_DECIDE = 2000;

const loadCadical = async () => (await import("@efx-orient/solver-cadical")).cadical();

/** `decide` gives owners that keep these fixed ones, "none", or `undefined` when that is hard. */
export async function openDecider({ graph, notion }: Question, { solver, budget }: Context) {
  const builder = new FormulaBuilder();
  const { takes, decode } = encodeDirectly(builder, graph, notion.rule);
  const session = await openSession(solver ?? (await loadCadical()), builder.build());
  const decide = async (given: Int32Array) => {
    const assumptions = Array.from(given).flatMap((owner, chore) =>
      owner < 0 ? [] : takes[graph.endAt(chore, owner)],
    );
    const options = { assumptions, maxConflicts: MOST_CONFLICTS_TO_DECIDE };
    const result = await budget.withSignal((signal) => session.solve({ ...options, signal }));
    if (result.status !== "sat") return result.status === "unsat" ? ({ status: "none" } as const) : undefined;
    const owners = decode(result.model).map((owner, chore) => (given[chore] < 0 ? owner : given[chore]));
    return { status: "found", owners } as const;
  };
  return { decide, close: () => session.close() };
}

/** Lends `use` an oracle for the local rule, which gives up once its effort or the time is used up. */
export async function withOracle<T>(question: Question, { budget }: Context, use: (ask: Oracle) => Promise<T>) {
  const endCount = question.graph.agentAt.length;
  const session = endCount <= MOST_ENDS && !budget.spent ? await openWithSelectors(question) : undefined;
  let effort = CONFLICTS.inAll;
  try {
    return await use(async (assumptions) => {
      for (let most = CONFLICTS.atFirst; session && effort > 0 && (await budget.checkpoint()); most *= 2) {
        const result = await session.solve({ assumptions, maxConflicts: Math.min(most, Math.ceil(effort)) });
        effort -= endCount / ENDS_PER_CONFLICT + (result.status === "unknown" ? most : most / 4);
        if (result.status !== "unknown") return result.status === "unsat" ? result.failed : "met";
      }
      return undefined;
    });
  } finally {
    session?.close();
  }
}

async function openWithSelectors(question: Question): Promise<Session | undefined> {
  const { graph, notion, given } = question;
  const builder = new FormulaBuilder(2 * graph.choreCount);
  const { takes } = encodeDirectly(builder, graph, notion.rule, { selectorOf: choreSelector });
  given?.forEach((owner, chore) => {
    if (owner < 0) return;
    builder.addClause([-choreSelector(chore), -ownerSelector(question, chore), takes[graph.endAt(chore, owner)]]);
  });
  try {
    return await (await loadCadical()).openSession?.(builder.build());
  } catch (error) {
    if (isOutOfMemory(error)) return undefined;
    throw error;
  }
}
