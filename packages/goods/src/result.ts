import type { Method, Provenance } from "@efx-orient/model";
import type { GoodsFairness } from "./fairness.js";
import type { GoodsOrientation } from "./orientation.js";

/** What every result on goods has. */
export interface OfGoods extends Provenance {
  readonly comparison: "goods";
  readonly fairness: GoodsFairness;
}

/** A fair orientation, which has passed `checkGoods`. */
export interface GoodsFound extends OfGoods {
  readonly status: "found";
  readonly method: Method;
  readonly orientation: GoodsOrientation;
  /** Whether nobody envies anybody. */
  readonly envyFree: boolean;
}

/** Agents who cannot all be content in one orientation of all the goods. */
export interface Discontent {
  readonly agents: readonly string[];
  /** Whether it is proven that without any one of them, the others can be. */
  readonly minimal: boolean;
}

/** It is proven that no fair orientation exists. */
export interface GoodsNone extends OfGoods {
  readonly status: "none";
  readonly method: Method;
  /** Present unless explanations are switched off. */
  readonly discontent?: Discontent;
  readonly reason: string;
}

/** Time or memory ran out before there was an answer. */
export interface GoodsUnknown extends OfGoods {
  readonly status: "unknown";
  readonly reason: string;
}

/** The answer of `orientGoods`. Its `status` says which kind it is. */
export type GoodsResult = GoodsFound | GoodsNone | GoodsUnknown;
