import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Bundles } from "../bundles/bundles.js";
import { weightsOf } from "../bundles/weights.js";

const WORK = { perEnd: 20, least: 50_000_000 };

/** Local improvement in parts: their sum falls, and none rises above the heaviest. */
export function descendParts(question: Question, context: Context, first: Solution): Promise<Solution> {
  return descend(question, context, first, weightsOf(question).partAt, true);
}

/** Local improvement in the total cost. */
export function descendCosts(question: Question, context: Context, first: Solution): Promise<Solution> {
  return descend(question, context, first, question.instance.costs.values, false);
}

/** Makes each move and each swap that lowers the sum of `prices` and stays fair, until none is left or the work is used up. */
async function descend(
  question: Question,
  { budget }: Context,
  first: Solution,
  prices: Float64Array,
  isCapped: boolean,
) {
  const bundles = new Bundles(question, first.owners);
  const { graph, heldAt, load, weights } = bundles;
  const heaviest = load.reduce((most, each, agent) => Math.max(most, each / weights.totals[agent]), 0);
  const isLightEnough = (agent: number) => !isCapped || load[agent] / weights.totals[agent] <= heaviest;
  const { starts, members } = graph.endsByAgent();
  const mostWork = bundles.work + WORK.least + WORK.perEnd * members.length;

  /** `back` is the giver's end of the chore that it gets in return, or -1. */
  const tryExchange = (chore: number, to: number, back: number) => {
    const from = heldAt[chore];
    const other = back < 0 ? -1 : graph.choreOf(back);
    const otherFrom = back < 0 ? -1 : heldAt[other];
    const before = prices[from] + (back < 0 ? 0 : prices[otherFrom]);
    if (prices[to] + (back < 0 ? 0 : prices[back]) >= before * (1 - 1e-12)) return false;
    bundles.move(chore, to);
    if (back >= 0) bundles.move(other, back);
    if (bundles.enviousCount === 0 && isLightEnough(graph.agentAt[to]) && isLightEnough(graph.agentAt[from]))
      return true;
    if (back >= 0) bundles.move(other, otherFrom);
    bundles.move(chore, from);
    return false;
  };
  /** A swap that lowers the sum lowers the price of one of its chores, and is found from that one. */
  const improve = (chore: number) => {
    const giver = graph.agentAt[heldAt[chore]];
    for (let to = graph.start(chore); to < graph.stop(chore); to++, bundles.work++) {
      if (prices[to] >= prices[heldAt[chore]]) continue;
      if (tryExchange(chore, to, -1)) return true;
      const taker = graph.agentAt[to];
      for (let at = starts[giver]; at < starts[giver + 1] && bundles.work++ < mostWork; at++) {
        const other = graph.choreOf(members[at]);
        if (graph.agentAt[heldAt[other]] === taker && !question.isGiven(other) && tryExchange(chore, to, members[at]))
          return true;
      }
    }
    return false;
  };

  for (
    let chore = 0, unchanged = 0;
    unchanged < graph.choreCount && bundles.work < mostWork;
    chore = (chore + 1) % graph.choreCount
  ) {
    if (chore % 256 === 0 && !(await budget.checkpoint())) break;
    unchanged = !question.isGiven(chore) && improve(chore) ? 0 : unchanged + 1;
  }
  return { ...first, owners: bundles.owners() };
}
