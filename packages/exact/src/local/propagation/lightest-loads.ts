import type { Answer, Context, Solution } from "../../question/answer.js";
import type { GraphQuestion } from "../../question/question.js";
import { Chooser, findContradiction } from "./choose-owners.js";
import { refusal } from "./conflict.js";
import { costlyGroups } from "./costly-groups.js";
import { type Outcome, opposite, type Propagation } from "./propagation.js";

/** The work on tries that fail: this much for each chore, and enough in all that a small graph is always exact. */
const CREDIT = { perChore: 4, least: 2_000_000 };
/** What each try may still cost once the credit is used up. */
const SHORT_TRY = 16;
const BATCH = 64;
/** The groups of the current batch: where each starts, and its first end. */
const [starts, firstEnds] = [new Int32Array(BATCH), new Int32Array(BATCH)];
/** Once failed tries have cost this much, it is worth making sure that there is an orientation to improve. */
const DOUBT = { perChore: 1 / 4, least: 10_000 };
const WORK_BETWEEN_LOOKS_AT_CLOCK = 50_000;

/**
 * For a graph without hubs, under EFX0, EFX− or EF1, where an agent's load is its one costly chore. From the costliest
 * down, each group of equal costs of one agent is passed to the other ends, unless that clashes. Each load is then as
 * low as the heavier ones allow, so the result is efficient and its heaviest load is the least possible. O(chores).
 *
 * Choices that do not clash are harmless, so this also decides the question, and needs no solution to start from.
 * When time runs out, the chores that are left are settled as they would be without improving.
 */
export function lightestLoads(
  question: GraphQuestion,
  { budget }: Context,
  first: Solution | undefined = undefined,
): Answer {
  const graph = question.pinned.pairs;
  const chooser = new Chooser(graph, question.notion.rule, "finish");
  const { propagation } = chooser;
  const { order, agentOfGroup } = costlyGroups(question, graph);
  const credit = CREDIT.least + CREDIT.perChore * graph.choreCount;
  let wasted = 0;
  let doubtAt = first ? Number.POSITIVE_INFINITY : DOUBT.least + DOUBT.perChore * graph.choreCount;
  let nextLook = WORK_BETWEEN_LOOKS_AT_CLOCK;
  let efficient = true;

  for (let next = 0; next < order.length && !chooser.isRefuted; ) {
    if (wasted > doubtAt) {
      const contradiction = findContradiction(graph, question.notion.rule);
      if (contradiction) return refusal(question, contradiction);
      doubtAt = Number.POSITIVE_INFINITY;
    }
    if (propagation.work > nextLook) {
      nextLook = propagation.work + WORK_BETWEEN_LOOKS_AT_CLOCK;
      if (budget.spent) {
        efficient = false;
        break;
      }
    }
    // An agent who is committed has passed on all that it can, so only the groups of the others join the batch.
    // They are picked without a branch, which would often be guessed wrong.
    let count = 0;
    for (; count < BATCH && next < order.length; next++) {
      starts[count] = next;
      firstEnds[count] = order[next];
      count += +(agentOfGroup[next] >= 0) & +!propagation.isCommitted(Math.max(agentOfGroup[next], 0));
    }
    propagation.warm(firstEnds, count);
    for (let at = 0; at < count && !chooser.isRefuted; at++) {
      const start = starts[at];
      let stop = start + 1;
      while (stop < order.length && agentOfGroup[stop] < 0) stop++;
      const { work } = propagation;
      const limit = Math.max(credit - wasted, SHORT_TRY * (stop - start));
      // A lone chore that cannot be passed on stays, which cuts later tries short, or shows that there is no orientation.
      const outcome =
        stop === start + 1 && !propagation.accepts(order[start])
          ? chooser.prefer(opposite(order[start]), limit)
          : passOn(propagation, order, start, stop, limit);
      if (outcome !== "consistent") wasted += propagation.work - work;
      if (outcome === "cut-short") efficient = false;
    }
  }
  const { owners, contradiction } = chooser.chooseRest();
  if (contradiction) return refusal(question, contradiction);
  return { status: "found", method: "propagation", ...first, owners, efficient, isImproved: true };
}

/** Gives the chores at `ends[start .. stop)` to their other ends: all of them, or none. */
function passOn(propagation: Propagation, ends: Int32Array, start: number, stop: number, limit: number): Outcome {
  const { trailLength, work } = propagation;
  let outcome: Outcome = "consistent";
  for (let at = start; at < stop && outcome === "consistent"; at++) {
    const end = ends[at];
    outcome = propagation.accepts(end) ? "clash" : propagation.give(opposite(end), limit - (propagation.work - work));
  }
  if (outcome !== "consistent") propagation.undo(trailLength);
  return outcome;
}
