import type { Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { sum } from "../bigints.js";
import { weightsOf } from "../bundles/weights.js";
import { type Arithmetic, Frontier, LARGE, SMALL } from "./frontier.js";
import { AGENTS, type Both, type Item, itemsOf, takers } from "./items.js";

/** Entries in all the Pareto lists together. */
const MOST_ENTRIES = 3_000_000;

/**
 * For two agents: of all orientations, one with the lightest heaviest part and then the least sum of parts, from the
 * Pareto list of their loads. It is envy-free if any is, and nothing beats it. It is taken only if it is fair.
 */
export function balanceTwo(question: Question, _: unknown, first: Solution): Solution | undefined {
  const items = itemsOf(question);
  const isSmall = weightsOf(question).errors.every((error) => error === 0);
  const owners = isSmall ? bestSplit(SMALL, items, MOST_ENTRIES) : bestSplit(LARGE, items, MOST_ENTRIES / 10);
  return owners && question.accepts(owners) ? { ...first, owners, efficient: true } : undefined;
}

function bestSplit<T extends number | bigint>(arithmetic: Arithmetic<T>, items: readonly Item[], mostEntries: number) {
  const { of, add } = arithmetic;
  const totals = AGENTS.map((agent) => sum(items.map(({ costs }) => costs[agent])) || 1n);
  const stepOf = ({ costs }: Item, owner: number): Both<T> =>
    owner === 0 ? [of(costs[0]), of(0n)] : [of(0n), of(costs[1])];

  // `lists[c]` has the loads that the first c chores can give.
  const lists = [new Frontier(arithmetic)];
  lists[0].startAtZero();
  let entries = 0;
  for (const [chore, item] of items.entries()) {
    let list = new Frontier(arithmetic);
    for (const owner of takers(item)) {
      const kept = list;
      list = new Frontier(arithmetic);
      list.merge(kept, lists[chore], stepOf(item, owner), [of(totals[0]), of(totals[1])]);
    }
    lists.push(list);
    entries += list.length;
    if (entries > mostEntries) return undefined;
  }

  // Parts are compared over the common denominator.
  const last = lists[items.length];
  const rankAt = (at: number) => {
    const [x, y] = [BigInt(last.first[at]) * totals[1], BigInt(last.second[at]) * totals[0]];
    return { heaviest: x > y ? x : y, sum: x + y };
  };
  let at = 0;
  for (let next = 1; next < last.length; next++) {
    const [best, rival] = [rankAt(at), rankAt(next)];
    if (rival.heaviest > best.heaviest) break;
    if (rival.heaviest < best.heaviest || rival.sum < best.sum) at = next;
  }

  const owners = new Int32Array(items.length);
  for (let chore = items.length - 1; chore >= 0; chore--) {
    const [before, after, target] = [lists[chore], lists[chore + 1], at];
    const originFor = (owner: number) => {
      const [x, y] = stepOf(items[chore], owner);
      for (let origin = 0; origin < before.length; origin++) {
        if (
          add(before.first[origin], x) === after.first[target] &&
          add(before.second[origin], y) === after.second[target]
        )
          return origin;
      }
      return -1;
    };
    owners[chore] = takers(items[chore]).find((owner) => originFor(owner) >= 0) ?? -1;
    at = originFor(owners[chore]);
  }
  return owners;
}
