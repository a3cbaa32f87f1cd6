import type { Answer } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { AGENTS, itemsOf } from "./items.js";

/**
 * Cut and choose, in O(chores · log chores): the divider deals its costliest chore to the lighter pile each time, so it
 * is content with either pile, and the other agent picks the one that it prefers. With no forced owner, that is EFX0.
 */
export function cutAndChoose(question: Question): Answer | undefined {
  const items = itemsOf(question);
  for (const divider of AGENTS) {
    const dealt = Int32Array.from(items, ({ owner }) => owner);
    const piles = [0n, 0n];
    for (const { owner, costs } of items) if (owner >= 0) piles[owner] += costs[divider];
    const open = items.filter(({ owner }) => owner < 0).sort((x, y) => Number(y.costs[divider] - x.costs[divider]));
    for (const { chore, costs } of open) {
      dealt[chore] = +(piles[1] < piles[0]);
      piles[dealt[chore]] += costs[divider];
    }
    const swapped = dealt.map((owner, chore) => (items[chore].owner < 0 ? 1 - owner : owner));
    const owners = [dealt, swapped].find((each) => question.accepts(each));
    if (owners) return { status: "found", method: "construction", owners };
  }
  return undefined;
}
