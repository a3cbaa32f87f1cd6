export { checkGoods, type GoodsEnvy, type GoodsVerdict } from "./check.js";
export { type EncodedGoods, encodeGoods } from "./encode.js";
export type { GoodsFairness } from "./fairness.js";
export {
  choresFrom,
  createGoods,
  type GoodInput,
  type Goods,
  type GoodsInput,
  goodsFrom,
  type ValuedGraph,
} from "./goods.js";
export { listGoodsOrientations } from "./list.js";
export type { GoodsOptions } from "./options.js";
export { orientGoods } from "./orient.js";
export { createGoodsOrientation, type GoodsOrientation, type Holding } from "./orientation.js";
export type { GoodsReduction, ReducedGoods } from "./reduction/reduction.js";
export { thresholds } from "./reduction/thresholds.js";
export type { Discontent, GoodsFound, GoodsNone, GoodsResult, GoodsUnknown, OfGoods } from "./result.js";
