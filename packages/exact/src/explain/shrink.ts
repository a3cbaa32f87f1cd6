import type { Subgraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { NumberedConflict } from "../question/answer.js";
import type { Question } from "../question/question.js";

// Each chore of a question, and each fixed owner, has a selector: a number from 1 that stands for "this is demanded".

export const choreSelector = (chore: number) => chore + 1;
export const ownerSelector = ({ graph }: Question, chore: number) => graph.choreCount + chore + 1;

export function selectorsOf(question: Question): number[] {
  const chores = Array.from(select(question.graph.choreCount));
  const fixed = chores.filter((chore) => question.isGiven(chore));
  return chores.map(choreSelector).concat(fixed.map((chore) => ownerSelector(question, chore)));
}

/** Tries to meet these demands. If it cannot, it returns some that are enough to fail. `undefined` when it gives up. */
export type Oracle = (selectors: readonly number[]) => Promise<"met" | readonly number[] | undefined>;

/**
 * Drops each demand of a conflict in turn, and with it all that the oracle then does not need. The result is minimal
 * unless the oracle gives up. Its chores are numbered as in the whole, from which `suspects` was cut.
 */
export async function shrink(
  suspects: Question<Subgraph>,
  ask: Oracle,
  explain: (conflict: Question) => string,
): Promise<NumberedConflict> {
  let core = selectorsOf(suspects);
  let dropped: number | undefined = 0;
  // The core is ascending, and those of its selectors that come before the dropped one are needed.
  while (dropped !== undefined) {
    const last: number = dropped;
    const failed = await ask(core.filter((selector) => selector !== last));
    if (!failed) break;
    if (failed !== "met") core = failed.toSorted((x, y) => x - y);
    else if (dropped === 0) throw new Error("A conflict vanished while it was minimised.");
    dropped = core.find((selector) => selector > last);
  }

  const isKept = new Set(core);
  const kept = select(suspects.graph.choreCount, (chore) => isKept.has(choreSelector(chore)));
  const given = suspects.given?.map((owner, chore) => (isKept.has(ownerSelector(suspects, chore)) ? owner : -1));
  const conflict = (given ? suspects.withGiven(given) : suspects).restrictedTo(kept);
  const chores = kept.map((chore) => suspects.graph.choreOrigins[chore]);
  return {
    chores,
    given: given && chores.filter((_, at) => conflict.isGiven(at)),
    minimal: dropped === undefined,
    explanation: explain(conflict),
  };
}
