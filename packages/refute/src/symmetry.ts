import { byKey } from "@efx-orient/model/internal";
import type { Shape } from "./shape.js";

/** A renumbering of agents and items that maps the graph to itself. Doing it twice changes nothing. */
export interface Swap {
  readonly agents: readonly number[];
  readonly items: readonly number[];
}

/** Exchanges of two items with the same ends, and of two agents whose items match. */
export function swapsOf({ agents, items, ends }: Shape): Swap[] {
  const exchanged = (list: readonly number[], x: number, y: number) => list.with(x, y).with(y, x);
  const keyOf = (some: readonly number[]) => String(some.toSorted((x, y) => x - y));
  const equal = byKey(items, (item) => keyOf(ends[item]));
  const swaps = Array.from(equal.values()).flatMap((group) =>
    group.slice(1).map((item, at): Swap => ({ agents, items: exchanged(items, group[at], item) })),
  );
  for (const first of agents) {
    for (const second of agents.slice(first + 1)) {
      const renumbered = exchanged(agents, first, second);
      const images = items.map((item) => {
        const place = Number(equal.get(keyOf(ends[item]))?.indexOf(item));
        return equal.get(keyOf(ends[item].map((agent) => renumbered[agent])))?.[place] ?? -1;
      });
      if (images.includes(-1)) continue;
      swaps.push({ agents: renumbered, items: images });
      break;
    }
  }
  return swaps;
}

/**
 * The pairs of variables that a swap exchanges, in order. Among the images of any numbers, the list that is least in
 * the order of a dictionary is no greater than its image under any swap, so that may be assumed for all swaps at once.
 */
export function exchangedBy({ agents, items }: Swap, shape: Shape): [number, number][] {
  return shape.variables.flatMap(({ item, agent = shape.ends[item][0] }, variable) => {
    const image = shape.variablesOf[agents[agent]][items[item]];
    return image > variable ? [[variable, image] as [number, number]] : [];
  });
}

/** The orientations with all their images, or `undefined` if those are more than `most`. */
export function withImages(orientations: readonly Int32Array[], swaps: readonly Swap[], most: number) {
  const all = new Map(orientations.map((owners) => [String(owners), owners]));
  for (const owners of all.values()) {
    for (const { agents, items } of swaps) {
      const image = owners.map((_, item) => agents[owners[items[item]]]);
      if (!all.has(String(image))) all.set(String(image), image);
    }
    if (all.size > Math.max(most, orientations.length)) return undefined;
  }
  return Array.from(all.values());
}
