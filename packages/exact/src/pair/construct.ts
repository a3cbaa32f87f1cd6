import { AGENTS, type Item } from "./pair.js";

/**
 * Orientations of two agents that are often fair, in O(chores · log chores).
 *
 * The first is cut and choose, and is always EFX0 when no owner is forced: the divider deals its costliest chore to the
 * lighter pile each time, so it is content with either pile, and the other agent picks the pile that it prefers.
 */
export function* constructions(items: readonly Item[]): Generator<Int32Array> {
  for (const divider of AGENTS) {
    const owners = Int32Array.from(items, ({ owner }) => owner);
    const piles = [0n, 0n];
    for (const { owner, costs } of items) if (owner >= 0) piles[owner] += costs[divider];
    const open = items.filter(({ owner }) => owner < 0).sort((x, y) => Number(y.costs[divider] - x.costs[divider]));
    for (const { chore, costs } of open) {
      owners[chore] = +(piles[1] < piles[0]);
      piles[owners[chore]] += costs[divider];
    }
    yield owners;
    yield owners.map((owner, chore) => (items[chore].owner < 0 ? 1 - owner : owner));
  }
  yield byAdvantage(items);
}

/** Agent 0 takes the chores at which it has the greatest advantage, until it holds half of what it could. */
function byAdvantage(items: readonly Item[]): Int32Array {
  const owners = Int32Array.from(items, ({ owner }) => (owner < 0 ? 1 : owner));
  let room = items.reduce((total, { costs, owner }) => (owner === 0 ? total - costs[0] : total + costs[0]), 0n);
  const share = ({ costs }: Item) => Number((costs[0] << 40n) / (costs[0] + costs[1] || 1n));
  for (const { chore, costs } of items.filter(({ owner }) => owner < 0).sort((x, y) => share(x) - share(y))) {
    if (2n * costs[0] > room) continue;
    room -= 2n * costs[0];
    owners[chore] = 0;
  }
  return owners;
}
