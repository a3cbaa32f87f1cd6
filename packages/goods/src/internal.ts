// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.

export { fairnessOf, LABELS, NOTIONS } from "./fairness.js";
export { countGoodsOrientations } from "./list.js";
export { withOwners } from "./orientation.js";
export { REDUCTIONS } from "./question.js";
export { ownersIn } from "./reduction/reduction.js";
export { errorOfGoods, inWordsOfGoods } from "./words.js";
