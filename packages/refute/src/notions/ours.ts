import { fairnessOf, LABELS } from "@efx-orient/goods/internal";
import { TooLargeError } from "@efx-orient/model";
import { notionOf } from "@efx-orient/model/internal";
import type { Condition, Notion, Terms } from "./notion.js";

/** That i is content with regard to j. */
type OfPair = (terms: Terms, i: number, j: number) => Condition;

const without = (items: readonly number[], dropped: readonly number[]) =>
  items.filter((item) => !dropped.includes(item));

/** Chores: what i holds, less some of it, costs it no more than what j holds. */
const lighter = ({ atMost, sum, bundle }: Terms, i: number, j: number, dropped: readonly number[]) =>
  atMost(sum(i, without(bundle(i), dropped)), sum(i, bundle(j)));

/** Goods: what j holds, less some of it, is worth no more to i than what i holds. */
const poorer = ({ atMost, sum, bundle }: Terms, i: number, j: number, dropped: readonly number[]) =>
  atMost(sum(i, without(bundle(j), dropped)), sum(i, bundle(i)));

const isZero = ({ atMost, sum }: Terms, i: number, item: number) => atMost(sum(i, [item]), 0);

const OF_CHORES: Record<string, OfPair> = {
  ef: (t, i, j) => lighter(t, i, j, []),
  efx0: (t, i, j) => t.allOf(t.bundle(i), (e) => lighter(t, i, j, [e])),
  "efx-": (t, i, j) => t.allOf(t.bundle(i), (e) => t.anyOf([isZero(t, i, e), lighter(t, i, j, [e])])),
};

const efk =
  (k: number): OfPair =>
  (t, i, j) =>
    t.anyOf(subsetsOf(t.bundle(i), k), (dropped) => lighter(t, i, j, dropped));

const OF_GOODS: Record<string, OfPair> = {
  ef: (t, i, j) => poorer(t, i, j, []),
  efx0: (t, i, j) => t.allOf(t.bundle(j), (e) => poorer(t, i, j, [e])),
  "efx+": (t, i, j) => t.allOf(t.bundle(j), (e) => t.anyOf([isZero(t, i, e), poorer(t, i, j, [e])])),
  ef1: (t, i, j) => t.anyOf(subsetsOf(t.bundle(j), 1), (dropped) => poorer(t, i, j, dropped)),
};

/** One of our notions by its name, or an `InputError`. */
export function ourNotion(text: string | undefined, of: "chores" | "goods"): Notion & { readonly label: string } {
  const name = of === "goods" ? fairnessOf(text) : notionOf(text).name;
  const label = of === "goods" ? LABELS[fairnessOf(text)] : notionOf(text).label;
  const ofPair = (of === "goods" ? OF_GOODS : OF_CHORES)[name] ?? efk(Number(name.slice(2)));
  const fair = (t: Terms) => t.allOf(t.agents, (i) => t.allOf(without(t.agents, [i]), (j) => ofPair(t, i, j)));
  return { name, label, of, isAnonymous: true, fair };
}

const MOST_SUBSETS = 20_000;

/** Those of this size, or the whole list if it is shorter. */
function subsetsOf(items: readonly number[], size: number): number[][] {
  let subsets: number[][] = [[]];
  for (let left = Math.min(size, items.length); left > 0; left--) {
    const usable = items.slice(0, items.length - left + 1);
    subsets = subsets.flatMap((some) =>
      usable.filter((item) => item > (some.at(-1) ?? -1)).map((item) => some.concat(item)),
    );
    if (subsets.length > MOST_SUBSETS)
      throw new TooLargeError(
        `There are too many ways to drop ${size} of ${items.length} chores to write them all down.`,
      );
  }
  return subsets;
}
