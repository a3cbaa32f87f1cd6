import type { Formula, Model, Session } from "@efx-orient/sat";
import { isOutOfMemory } from "@efx-orient/sat/internal";
import type { Context } from "../question/answer.js";
import type { Question } from "../question/question.js";
import type { Oracle } from "./shrink.js";

const MOST_ENDS = 300_000;
const CONFLICTS = { inAll: 60_000, atFirst: 25 };
/** A call costs as much as a conflict for this many ends, even if it meets none. */
const ENDS_PER_CONFLICT = 150;

/**
 * Lends `use` an oracle for a formula with selectors, which gives up once its effort or the time is used up. The effort
 * is counted in the solver's conflicts, so the same input gives the same answers.
 */
export async function withOracle<T>(
  question: Question,
  { budget, defaults }: Context,
  encode: (question: Question) => Formula,
  use: (ask: Oracle) => Promise<T>,
  onModel?: (model: Model) => void,
) {
  const endCount = question.graph.agentAt.length;
  const session = endCount <= MOST_ENDS && !budget.spent ? await open(defaults, encode(question)) : undefined;
  let effort = CONFLICTS.inAll;
  try {
    return await use(async (assumptions) => {
      for (let most = CONFLICTS.atFirst; session && effort > 0 && (await budget.checkpoint()); most *= 2) {
        const result = await session.solve({ assumptions, maxConflicts: Math.min(most, Math.ceil(effort)) });
        effort -= endCount / ENDS_PER_CONFLICT + (result.status === "unknown" ? most : most / 4);
        if (result.status === "sat") onModel?.(result.model);
        if (result.status !== "unknown") return result.status === "unsat" ? result.failed : "met";
      }
      return undefined;
    });
  } finally {
    session?.close();
  }
}

async function open(defaults: Context["defaults"], formula: Formula): Promise<Session | undefined> {
  try {
    return await (await defaults.general()).openSession?.(formula);
  } catch (error) {
    if (isOutOfMemory(error)) return undefined;
    throw error;
  }
}
