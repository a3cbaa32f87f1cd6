import { createOrientation, type Orientation, orientationFromOwners } from "@efx-orient/model";
import { counted, firstOf, invalid, prototypeFor } from "@efx-orient/model/internal";
import { choresFrom, type Goods } from "./goods.js";
import { ofGoods } from "./words.js";

/** A good's id, and the name of its owner. */
export interface Holding {
  readonly good: string;
  readonly agent: string;
}

/** Who holds each good. Iterating gives the goods in the order of the input. */
export interface GoodsOrientation extends Iterable<Holding> {
  readonly goods: Goods;
  /** The number of each good's owner. */
  readonly owners: Int32Array;
  /** The name of a good's owner. */
  ownerOf(good: string): string;
  /** The ids of an agent's goods, in the order of the input. */
  bundleOf(agent: string): string[];
}

const ORIENTATION = prototypeFor<GoodsOrientation>({
  title: ({ owners }) => `Orientation of ${counted(owners.length, "good")}`,
  size: ({ owners }) => owners.length,
  plain: firstOf,
});

/** An orientation from names. Every good must go to one of its ends, exactly once. */
export function createGoodsOrientation(goods: Goods, holdings: Iterable<Holding>): GoodsOrientation {
  const assignments = Array.from(holdings ?? [], (holding) => ({ chore: holding?.good, agent: holding?.agent }));
  if (!holdings?.[Symbol.iterator] || assignments.some(({ chore, agent }) => !chore || !agent))
    throw invalid.value('expected a list such as [{ good: "pond", agent: "Bo" }].');
  const chores = choresFrom(goods);
  return withOwners(goods, ofGoods(() => createOrientation(chores, assignments)).owners);
}

/** Throws unless each good goes to one of its ends. */
export function withOwners(goods: Goods, owners: Int32Array): GoodsOrientation {
  const named: Orientation = orientationFromOwners(choresFrom(goods), owners);
  if (owners.includes(-1)) throw new RangeError("Every good needs an owner.");
  return Object.assign(Object.create(ORIENTATION), {
    goods,
    owners,
    ownerOf: (good: string) => ofGoods(() => named.ownerOf(good)),
    bundleOf: named.bundleOf,
    [Symbol.iterator]: () => holdingsIn(named),
  });
}

function* holdingsIn(named: Orientation): Generator<Holding> {
  for (const { chore, agent } of named) yield { good: chore, agent };
}
