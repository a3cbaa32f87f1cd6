import type { Solution } from "../../question/answer.js";
import type { GraphQuestion } from "../../question/question.js";
import { chooseOwners } from "./choose-owners.js";
import { costlyGroups } from "./costly-groups.js";
import { opposite, Propagation } from "./propagation.js";

/** The work on tries that fail: this much for each chore, and enough in all that a small graph is always exact. */
const CREDIT = { perChore: 4, least: 2_000_000 };
/** What each try may still cost once the credit is used up. */
const SHORT_TRY = 16;
const BATCH = 64;

/**
 * For a graph without hubs, under EFX0, EFX− or EF1, where an agent's load is its one costly chore. From the costliest
 * down, each group of equal costs of one agent is passed to the other ends, unless that clashes. Each load is then as
 * low as the heavier ones allow, so the result is efficient and its heaviest load is the least possible. O(chores).
 */
export function lightestLoads(question: GraphQuestion, _: unknown, { state, ...first }: Solution): Solution {
  const graph = question.pinned.pairs;
  const { rule } = question.notion;
  const propagation =
    state instanceof Propagation && state.graph === graph && state.rule === rule ? state : new Propagation(graph, rule);
  propagation.undo(0);
  propagation.start();
  const { order, startsGroup } = costlyGroups(question, graph);
  let credit = CREDIT.least + CREDIT.perChore * graph.choreCount;
  let efficient = true;

  for (let start = 0, stop = 0, warmed = 0; start < order.length; start = stop) {
    for (stop = start + 1; stop < order.length && !startsGroup[stop]; ) stop++;
    if (start >= warmed) {
      warmed = Math.min(start + BATCH, order.length);
      propagation.warm(order, start, warmed);
    }
    const { trailLength, work } = propagation;
    const limit = Math.max(credit, SHORT_TRY * (stop - start));
    let outcome = "consistent";
    for (let at = start; at < stop && outcome === "consistent"; at++) {
      const end = order[at];
      outcome = propagation.accepts(end) ? "clash" : propagation.give(opposite(end), limit - (propagation.work - work));
    }
    if (outcome === "consistent") continue;
    propagation.undo(trailLength);
    credit -= propagation.work - work;
    if (outcome === "cut-short") efficient = false;
  }
  const { owners } = chooseOwners(propagation, "finish");
  if (!owners) throw new Error("Choices that did not clash left no orientation.");
  return { ...first, owners, efficient };
}
