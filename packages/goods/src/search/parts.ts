import type { Subgraph } from "@efx-orient/model";
import { linkedChores } from "@efx-orient/model/internal";
import type { ValuedGraph } from "../goods.js";

/** Some goods with their agents, numbered afresh. */
export interface Part extends ValuedGraph {
  readonly graph: Subgraph;
  /** Each good's fixed owner, or -1. */
  readonly given?: Int32Array;
}

/** Small parts are solved together, up to this many goods, since each call of a solver has a fixed cost. */
const MOST_TOGETHER = 2000;

/** Those that `settled` has an owner for keep only that end, so they link nobody. */
export function partOf(
  { graph, value }: ValuedGraph,
  goods: Int32Array,
  given?: Int32Array,
  settled?: Int32Array,
): Part {
  const part = graph.subgraph(goods, {
    keepsEnd: (end) => [-1, graph.agentAt[end]].includes(settled?.[graph.choreOf(end)] ?? -1),
  });
  const ownerOf = (good: number) => {
    const owner = given?.[part.choreOrigins[good]];
    for (let end = part.start(good); end < part.stop(good); end++)
      if (part.agentOrigins[part.agentAt[end]] === owner) return part.agentAt[end];
    return -1;
  };
  return {
    graph: part,
    value: (end) => value(part.endOrigins[end]),
    given: given && goods.map((_, good) => ownerOf(good)),
  };
}

/** The goods of each connected part, smallest first. Nobody can envy an agent of another part. */
export function connectedParts({ graph }: ValuedGraph, settled?: Int32Array): Int32Array[] {
  return linkedChores(settled ? graph.pin(settled) : graph);
}

/** The same goods in fewer lists. */
export function* gathered(parts: readonly Int32Array[]): Generator<Int32Array> {
  let goods: number[] = [];
  for (const part of parts) {
    if (goods.length > 0 && goods.length + part.length > MOST_TOGETHER) {
      yield Int32Array.from(goods);
      goods = [];
    }
    for (const good of part) goods.push(good);
  }
  if (goods.length > 0) yield Int32Array.from(goods);
}
