import type { Answer, Solution } from "../../question/answer.js";
import type { GraphQuestion } from "../../question/question.js";
import { Chooser } from "./choose-owners.js";
import { refusal } from "./conflict.js";
import { costlyGroups } from "./costly-groups.js";
import { type Outcome, opposite, type Propagation } from "./propagation.js";

/** The work on tries that fail: this much for each chore, and enough in all that a small graph is always exact. */
const CREDIT = { perChore: 4, least: 2_000_000 };
/** What each try may still cost once the credit is used up. */
const SHORT_TRY = 16;
const BATCH = 64;

/**
 * For a graph without hubs, under EFX0, EFX− or EF1, where an agent's load is its one costly chore. From the costliest
 * down, each group of equal costs of one agent is passed to the other ends, unless that clashes. Each load is then as
 * low as the heavier ones allow, so the result is efficient and its heaviest load is the least possible. O(chores).
 *
 * Choices that do not clash are harmless, so this also decides the question, and needs no solution to start from.
 */
export function lightestLoads(question: GraphQuestion, _: unknown, first: Solution | undefined = undefined): Answer {
  const graph = question.pinned.pairs;
  const chooser = new Chooser(graph, question.notion.rule, "finish");
  const { propagation } = chooser;
  const { order, agentOfGroup } = costlyGroups(question, graph);
  const [starts, firstEnds] = [new Int32Array(BATCH), new Int32Array(BATCH)];
  let credit = CREDIT.least + CREDIT.perChore * graph.choreCount;
  let efficient = true;

  for (let next = 0; next < order.length && !chooser.isRefuted; ) {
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
      const limit = Math.max(credit, SHORT_TRY * (stop - start));
      // A lone chore that cannot be passed on stays, which cuts later tries short, or shows that there is no orientation.
      const outcome =
        stop === start + 1 && !propagation.accepts(order[start])
          ? chooser.prefer(opposite(order[start]), limit)
          : passOn(propagation, order, start, stop, limit);
      if (outcome !== "consistent") credit -= propagation.work - work;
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
