import type { Literal, SumEncoding } from "@efx-orient/linear";
import type { Hypergraph } from "@efx-orient/model";
import type { AtMostOne, Formula, Model } from "@efx-orient/sat";
import type { GoodsFairness } from "../fairness.js";
import { endsOf, type ValuedGraph } from "../goods.js";

/** A formula, with the literals from which its models are read. */
export interface ReducedGoods {
  readonly formula: Formula;
  /**
   * For each end, the literal or constant that says "this agent holds this good". In every model, one of each good's is
   * true. The orientations that the models spell are exactly the fair ones, so that they can be listed, and owners fixed.
   */
  readonly takes: ArrayLike<Literal>;
}

/** A way from goods to a formula, under any of the four notions. */
export interface GoodsReduction {
  readonly name: string;
  /** `sums` is the encoding that the user chose for weighted sums. A reduction may do without it. */
  reduce(goods: ValuedGraph, fairness: GoodsFairness, sums?: SumEncoding): ReducedGoods;
  /** The encoding that `using` was given, so that the conformance suite checks it too. */
  readonly atMostOne?: AtMostOne;
}

export const not = (literal: Literal): Literal => (typeof literal === "boolean" ? !literal : -literal);

/** The owner of each good in a model, or -1 where it has none. */
export function ownersIn(graph: Hypergraph, takes: ArrayLike<Literal>, model: Model): Int32Array {
  const isTrue = (literal: Literal) =>
    typeof literal === "boolean" ? literal : model[Math.abs(literal)] === +(literal > 0);
  return new Int32Array(graph.choreCount).map((_, good) => {
    const end = endsOf(graph, good).find((each) => isTrue(takes[each]));
    return end === undefined ? -1 : graph.agentAt[end];
  });
}
