import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { BestLevels } from "../bundles/best-levels.js";
import { BestParts } from "../bundles/best-parts.js";
import { leastAt } from "../bundles/weights.js";
import { TreeSearch } from "./tree-search.js";

/** For each search. That for two agents covers every split of 16 chores. */
const WORK = { twoAgents: 8_000_000, parts: 150_000, proof: 500_000 };
/** More than the rounding error of any sum of parts here. A bound is given this much benefit of the doubt. */
const MARGIN = 1e-12;

const workFor = ({ graph, isForTeam }: Question, work: number) =>
  graph.agentCount === 2 && !isForTeam ? WORK.twoAgents : work;

/**
 * For a small instance with hubs: the fair orientation with the lightest heaviest part, as far as the work reaches.
 * If that is all the way, it only remains to prove it efficient.
 */
export async function branchOnParts(
  question: Question,
  context: Context,
  first: Solution,
): Promise<Solution | undefined> {
  if (!TreeSearch.fits(question)) return undefined;
  const search = new TreeSearch(question);
  const parts = new (question.isForTeam ? BestLevels : BestParts)(search.bundles);
  search.withOwners(first.owners, () => parts.offer());
  const rest = leastPartsFrom(search);
  const isComplete = await search.explore(
    {
      isHopeless: (depth) => parts.isHopeless(rest[depth]),
      visit() {
        parts.offer();
        return false;
      },
    },
    workFor(question, WORK.parts),
    context.budget,
  );
  const owners = parts.owners();
  // Rounded weights may have misled the search.
  const best = owners && question.accepts(owners) ? { ...first, owners } : first;
  return isComplete && !question.present ? proveEfficient(question, context, best) : best;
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
  const parts = new BestParts(bundles);
  const snapshot = () => {
    parts.measure();
    return {
      owners: bundles.owners(),
      loads: exactLoads(),
      caps: bundles.load.map((load, agent) => load + errors[agent]),
      sum: parts.sum,
    };
  };
  let best = search.withOwners(first.owners, snapshot);

  // Somebody's load falls by at least one unit, so the sum of parts falls by at least this. Rounding may hide as much.
  const rounding = errors.reduce((sum, error, agent) => sum + error / totals[agent], 0);
  const leastGain = rounding > 0 ? -rounding : 1 / totals.reduce((most, total) => Math.max(most, total), 1);
  const rest = leastPartsFrom(search);
  const isComplete = await search.explore(
    {
      distinguishesAgents: true,
      isHopeless(depth) {
        for (let agent = 0; agent < totals.length; agent++) if (bundles.load[agent] > best.caps[agent]) return true;
        parts.measure();
        return parts.sum + rest[depth] > best.sum - leastGain + MARGIN;
      },
      visit() {
        const { loads, owners } = snapshot();
        const beats =
          loads.every((load, agent) => load <= best.loads[agent]) &&
          loads.some((load, agent) => load < best.loads[agent]);
        bundles.work += 10 * owners.length;
        if (beats && question.accepts(owners)) best = snapshot();
        return false;
      },
    },
    workFor(question, WORK.proof),
    budget,
  );
  return { ...first, owners: best.owners, efficient: isComplete };
}

/** For each depth, the least that the chores from there on add to the sum of parts. */
function leastPartsFrom({ bundles: { graph, weights }, order }: TreeSearch): Float64Array {
  const rest = new Float64Array(order.length + 1);
  for (let depth = order.length - 1; depth >= 0; depth--) {
    rest[depth] = rest[depth + 1] + leastAt(graph, weights.partAt, order[depth]);
  }
  return rest;
}
