import type { Budget } from "@efx-orient/sat/internal";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { weightsOf } from "../bundles/weights.js";

const WORK = { perEnd: 20, least: 50_000_000, betweenCheckpoints: 500_000 };

/**
 * Which exchanges are a gain. A chore goes from the end `from` to the end `to`. In a swap another goes from `otherFrom`
 * to `back`, and otherwise those are -1.
 */
export interface Preference {
  isGain(from: number, to: number, otherFrom: number, back: number): boolean;
  /** For each end, 1 if a chore there can gain only through the other chore of a swap. */
  readonly isBest?: Uint8Array;
  /** Told of each chore that has changed hands for good. */
  onMove?(from: number, to: number): void;
}

/** Local improvement in parts: their sum falls, and none rises above the heaviest. */
export function descendParts(question: Question, context: Context, first: Solution): Promise<Solution> {
  return descendPrices(question, context, first, weightsOf(question).partAt, true);
}

/** Local improvement in the total cost. */
export function descendCosts(question: Question, context: Context, first: Solution): Promise<Solution> {
  return descendPrices(question, context, first, question.instance.costs.values, false);
}

async function descendPrices(
  question: Question,
  { budget }: Context,
  first: Solution,
  prices: Float64Array,
  isCapped: boolean,
) {
  const bundles = bundlesOf(question, first.owners);
  const highest = bundles.load.reduce((most, _, agent) => Math.max(most, bundles.levelOf(agent)), 0);
  const isLowEnough = (come: number, gone: number) =>
    !isCapped || come < 0 || levelAfter(bundles, come, gone) <= highest;
  const isGain = (from: number, to: number, otherFrom: number, back: number) =>
    prices[to] + (back < 0 ? 0 : prices[back]) < (prices[from] + (back < 0 ? 0 : prices[otherFrom])) * (1 - 1e-12) &&
    isLowEnough(to, otherFrom) &&
    isLowEnough(back, from);
  await descend(question, bundles, { isGain, isBest: cheapestEnds(bundles, prices) }, budget);
  return { ...first, owners: bundles.owners() };
}

function cheapestEnds({ graph }: Bundles, prices: Float64Array): Uint8Array {
  const isCheapest = new Uint8Array(prices.length);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    let least = prices[start];
    for (let end = start; end < stop; end++) least = Math.min(least, prices[end]);
    for (let end = start; end < stop; end++) isCheapest[end] = +(prices[end] === least);
  }
  return isCheapest;
}

/** An agent's level once it has taken the chore at one of its ends and dropped that at another. One may be -1. */
export function levelAfter(bundles: Bundles, come: number, gone: number): number {
  const { at } = bundles.weights;
  const agent = bundles.graph.agentAt[Math.max(come, gone)];
  return bundles.levelOf(agent, bundles.load[agent] + (come < 0 ? 0 : at[come]) - (gone < 0 ? 0 : at[gone]));
}

/** Makes each move and each swap that is a gain and stays fair, until none is left or the work is used up. */
export async function descend(question: Question, bundles: Bundles, preference: Preference, budget: Budget) {
  const { graph, heldAt } = bundles;
  const { agentAt, choreCount } = graph;
  const { isBest } = preference;
  const { starts, members } = graph.endsByAgent();
  const mostWork = bundles.work + WORK.least + WORK.perEnd * question.size;
  /** Each agent's end of the chore in hand. An entry that lies outside that chore's ends is an old one. */
  const endOf = new Int32Array(graph.agentCount).fill(-1);

  const tryExchange = (chore: number, to: number, other: number, back: number) => {
    const from = heldAt[chore];
    const otherFrom = other < 0 ? -1 : heldAt[other];
    if (to === from || !preference.isGain(from, to, otherFrom, back)) return false;
    bundles.exchange(chore, to, other, back);
    if (!bundles.isFair()) {
      bundles.undo();
      return false;
    }
    bundles.keep();
    preference.onMove?.(from, to);
    if (other >= 0) preference.onMove?.(otherFrom, back);
    return true;
  };
  const improve = (chore: number) => {
    const giver = agentAt[heldAt[chore]];
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    for (let to = start; to < stop; to++, bundles.work += 2) {
      endOf[agentAt[to]] = to;
      if (tryExchange(chore, to, -1, -1)) return true;
    }
    // Each swap is tried from the earlier of its chores, unless that one is passed over.
    for (let at = starts[giver + 1] - 1; at >= starts[giver] && bundles.work < mostWork; at--) {
      const isLater = members[at] >= stop;
      if (!isLater && !isBest) break;
      const other = graph.choreOf(members[at]);
      const to = endOf[agentAt[heldAt[other]]];
      bundles.work += 3;
      if (!isLater && !isBest?.[heldAt[other]]) continue;
      if (to >= start && to < stop && !question.isGiven(other) && tryExchange(chore, to, other, members[at]))
        return true;
    }
    return false;
  };

  for (
    let chore = 0, unchanged = 0, nextCheckpoint = 0;
    unchanged < choreCount && bundles.work < mostWork;
    chore = (chore + 1) % choreCount
  ) {
    if (bundles.work >= nextCheckpoint) {
      if (!(await budget.checkpoint())) break;
      nextCheckpoint = bundles.work + WORK.betweenCheckpoints;
    }
    unchanged = !isBest?.[heldAt[chore]] && !question.isGiven(chore) && improve(chore) ? 0 : unchanged + 1;
  }
}
