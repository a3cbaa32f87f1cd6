import type { Context, Solution } from "../method.js";
import type { Question } from "../question.js";
import { TreeSearch } from "../search/branch.js";
import { BestShares } from "./shares.js";

/** For each search. That for two agents covers every split of 16 chores. */
const WORK = { pair: 8_000_000, shares: 150_000, proof: 500_000 };
/** More than the rounding error of any sum of shares here. A bound is given this much benefit of the doubt. */
const MARGIN = 1e-12;

const workFor = ({ graph }: Question, work: number) => (graph.agentCount === 2 ? WORK.pair : work);

/**
 * For a small instance with hubs: the fair orientation with the lightest heaviest share, as far as the work reaches.
 * If that is all the way, it only remains to prove it efficient.
 */
export async function branchOnShares(
  question: Question,
  context: Context,
  first: Solution,
): Promise<Solution | undefined> {
  if (!TreeSearch.fits(question)) return undefined;
  const search = new TreeSearch(question);
  const shares = new BestShares(search.bundles);
  search.withOwners(first.owners, () => {
    shares.measure();
    shares.consider();
  });
  const rest = leastSharesFrom(search);
  const { agentCount } = question.graph;
  const isComplete = await search.explore(
    {
      isHopeless(depth) {
        shares.measure();
        const sum = shares.sum + rest[depth];
        return !shares.canBeat(Math.max(shares.heaviest, shares.roundUp(sum / agentCount - MARGIN)), sum);
      },
      visit() {
        shares.measure();
        shares.consider();
        return false;
      },
    },
    workFor(question, WORK.shares),
    context.budget,
  );
  const best = question.preferIfFair(first, shares.owners());
  return isComplete ? proveEfficient(question, context, best) : best;
}

/**
 * For a small instance: looks for a fair orientation that costs nobody more and somebody less, and adopts each that it
 * finds. If the search is complete, the last one is efficient.
 */
export async function proveEfficient(
  question: Question,
  { budget }: Context,
  first: Solution,
): Promise<Solution | undefined> {
  if (!TreeSearch.fits(question)) return undefined;
  const search = new TreeSearch(question);
  const { bundles } = search;
  const { totals, errors, exactAt } = bundles.weights;
  const exactLoads = () => {
    const loads = new Array<bigint>(totals.length).fill(0n);
    for (const end of bundles.heldAt) loads[bundles.graph.agentAt[end]] += exactAt(end);
    return loads;
  };
  const shares = new BestShares(bundles);
  const snapshot = () => {
    shares.measure();
    return {
      owners: bundles.owners(),
      loads: exactLoads(),
      caps: bundles.load.map((load, agent) => load + errors[agent]),
      sum: shares.sum,
    };
  };
  let best = search.withOwners(first.owners, snapshot);

  // Somebody's load falls by at least one unit, so the sum of shares falls by at least this. Rounding may hide as much.
  const rounding = errors.reduce((sum, error, agent) => sum + error / totals[agent], 0);
  const leastGain = rounding > 0 ? -rounding : 1 / totals.reduce((most, total) => Math.max(most, total), 1);
  const rest = leastSharesFrom(search);
  const isComplete = await search.explore(
    {
      distinguishesAgents: true,
      isHopeless(depth) {
        for (let agent = 0; agent < totals.length; agent++) if (bundles.load[agent] > best.caps[agent]) return true;
        shares.measure();
        return shares.sum + rest[depth] > best.sum - leastGain + MARGIN;
      },
      visit() {
        const { loads, owners } = snapshot();
        const beats =
          loads.every((load, agent) => load <= best.loads[agent]) &&
          loads.some((load, agent) => load < best.loads[agent]);
        bundles.work += 10 * owners.length;
        if (beats && question.isFair(owners)) best = snapshot();
        return false;
      },
    },
    workFor(question, WORK.proof),
    budget,
  );
  return { ...first, owners: best.owners, efficient: isComplete };
}

/** For each depth, the least that the chores from there on add to the sum of shares. */
function leastSharesFrom({ bundles: { graph, weights }, order }: TreeSearch): Float64Array {
  const rest = new Float64Array(order.length + 1);
  for (let depth = order.length - 1; depth >= 0; depth--) {
    const shares = weights.shareAt.subarray(graph.start(order[depth]), graph.stop(order[depth]));
    rest[depth] = rest[depth + 1] + shares.reduce((least, share) => Math.min(least, share));
  }
  return rest;
}
