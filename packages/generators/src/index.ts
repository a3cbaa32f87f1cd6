export { type FormulaReduction, fromFormula } from "./formulas.js";
export { FAMILIES, type Family, type GenerateOptions, generate } from "./generate.js";
export { fromPartition, type PartitionReduction } from "./theorem-two.js";
