import { select } from "@efx-orient/model/internal";
import { encodeLocalRule } from "@efx-orient/reduction";
import { FormulaBuilder, type Session, type SessionResult } from "@efx-orient/sat";
import { isOutOfMemory } from "@efx-orient/sat/internal";
import type { Context, NumberedConflict } from "../method.js";
import type { Question } from "../question.js";
import { explainByUnits } from "./unit-story.js";

// Conflicts beyond graphs, as unsatisfiable cores. Each chore and each fixed owner has a selector variable, which the
// solver assumes. The effort is counted in the solver's conflicts, so the same input gives the same conflict.

const MOST_ENDS = 300_000;
const CONFLICTS_IN_ALL = 60_000;
const CONFLICTS_AT_FIRST = 25;
/** A call costs as much as a conflict for this many ends, even if it meets none. */
const ENDS_PER_CONFLICT = 150;

/** A small conflict among `suspects`, which are one. It is minimal when the effort suffices. */
export async function conflictAmong(
  question: Question,
  suspects: Int32Array,
  context: Context,
): Promise<NumberedConflict> {
  const part = question.restrictedTo(suspects);
  const selectors = selectorsOf(part);
  const { core, minimal } = (await withOracle(part, context, (ask) => shrink(selectors, ask))) ?? {
    core: selectors,
    minimal: false,
  };
  const isNeeded = new Set(core);
  const kept = select(suspects.length, (chore) => isNeeded.has(choreSelector(chore)));
  const given = part.given?.map((owner, chore) => (isNeeded.has(ownerSelector(chore)) ? owner : -1));
  const conflict = (given ? part.withGiven(given) : part).restrictedTo(kept);
  const chores = kept.map((chore) => suspects[chore]);
  return {
    chores,
    given: given && chores.filter((_, at) => conflict.isGiven(at)),
    minimal,
    explanation: explainByUnits(conflict),
  };
}

/** Whether a bounded search finds a way to meet the local rule. */
export async function isQuicklyMet(question: Question, context: Context): Promise<boolean> {
  if (question.graph.choreCount === 0) return true;
  return (await withOracle(question, context, (ask) => ask(selectorsOf(question))))?.status === "sat";
}

const choreSelector = (chore: number) => 2 * chore + 1;
const ownerSelector = (chore: number) => 2 * chore + 2;

function selectorsOf(question: Question): number[] {
  return Array.from(select(question.graph.choreCount)).flatMap((chore) =>
    question.isGiven(chore) ? [choreSelector(chore), ownerSelector(chore)] : [choreSelector(chore)],
  );
}

/** Solves under these selectors. `undefined` once the effort or the time is used up. */
type Oracle = (selectors: readonly number[]) => Promise<SessionResult | undefined>;

/** Drops each selector in turn, and with it all that the solver then does not need. */
async function shrink(selectors: readonly number[], ask: Oracle) {
  const needed = new Set<number>();
  let core = selectors;
  for (let dropped: number | undefined = 0; dropped !== undefined; dropped = core.find((each) => !needed.has(each))) {
    const result = await ask(core.filter((selector) => selector !== dropped));
    if (!result) return { core, minimal: false };
    if (result.status === "unsat") core = result.failed.toSorted((x, y) => x - y);
    else if (dropped === 0) throw new Error("A conflict vanished while it was minimised.");
    else needed.add(dropped);
  }
  return { core, minimal: true };
}

async function withOracle<T>(question: Question, { budget }: Context, use: (ask: Oracle) => Promise<T>) {
  const endCount = question.graph.agentAt.length;
  const session = endCount <= MOST_ENDS && !budget.spent ? await openSession(question) : undefined;
  if (!session) return undefined;
  let effort = CONFLICTS_IN_ALL;
  try {
    return await use(async (assumptions) => {
      for (let maxConflicts = CONFLICTS_AT_FIRST; effort > 0 && (await budget.checkpoint()); maxConflicts *= 2) {
        const result = await session.solve({ assumptions, maxConflicts: Math.min(maxConflicts, Math.ceil(effort)) });
        effort -= endCount / ENDS_PER_CONFLICT + (result.status === "unknown" ? maxConflicts : maxConflicts / 4);
        if (result.status !== "unknown") return result;
      }
      return undefined;
    });
  } finally {
    session.close();
  }
}

async function openSession(question: Question): Promise<Session | undefined> {
  const { graph, notion } = question;
  const builder = new FormulaBuilder(2 * graph.choreCount);
  const takes = graph.agentAt.map(() => builder.newVariable());
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const ends = takes.subarray(graph.start(chore), graph.stop(chore));
    builder.addClause([-choreSelector(chore)].concat(Array.from(ends)));
    const fixed = question.given && takes[graph.endAt(chore, question.given[chore])];
    if (fixed) builder.addClause([-choreSelector(chore), -ownerSelector(chore), fixed]);
  }
  encodeLocalRule(builder, graph, notion.rule, takes);
  try {
    return await (await import("@efx-orient/solver-cadical")).cadical().openSession?.(builder.build());
  } catch (error) {
    if (isOutOfMemory(error)) return undefined;
    throw error;
  }
}
