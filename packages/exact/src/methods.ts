// The methods, by the names under which the questions of efx-orient list them.

export { flow, leastCapacity, repairByFlow } from "./flow/local-rule.js";
export { lightestLoads } from "./improve/lightest-loads.js";
export { loneAgent, reduce, reduceAndSolve, refuseReduction } from "./local-rule/formula.js";
export { enumerate } from "./propagation/enumerate.js";
export { propagate } from "./propagation/propagate.js";

/** A method whose code loads when it is first called, since a graph without hubs needs none of these. */
function onDemand<Name extends string, Module extends Record<Name, (...args: never[]) => unknown>>(
  load: () => Promise<Module>,
  name: Name,
) {
  type Loaded = Awaited<ReturnType<Module[Name]>>;
  return async (...args: Parameters<Module[Name]>): Promise<Loaded> => (await (await load())[name](...args)) as Loaded;
}

const program = () => import("./program/methods.js");
const pair = () => import("./pair/methods.js");

export const countShares = onDemand(() => import("./hubs/counting-bound.js"), "countShares");
export const propagateUnits = onDemand(() => import("./units/methods.js"), "propagateUnits");
export const openDecider = onDemand(() => import("./units/incremental.js"), "openDecider");
export const searchBriefly = onDemand(() => import("./search/local-search.js"), "searchBriefly");
export const searchAtLength = onDemand(() => import("./search/local-search.js"), "searchAtLength");
export const branchAndBound = onDemand(() => import("./search/branch.js"), "branchAndBound");
export const blameOutsiders = onDemand(() => import("./hubs/outsiders.js"), "blameOutsiders");
export const branchBriefly = onDemand(() => import("./search/branch.js"), "branchBriefly");
export const balancePair = onDemand(() => import("./improve/balance-pair.js"), "balancePair");
export const annealShares = onDemand(() => import("./improve/anneal-shares.js"), "annealShares");
export const descendShares = onDemand(() => import("./improve/descend.js"), "descendShares");
export const descendCosts = onDemand(() => import("./improve/descend.js"), "descendCosts");
export const branchOnShares = onDemand(() => import("./improve/branch-shares.js"), "branchOnShares");
export const proveEfficient = onDemand(() => import("./improve/branch-shares.js"), "proveEfficient");
export const improveByFlow = onDemand(() => import("./flow/cheapest.js"), "improveByFlow");
export const cheapestByFlow = onDemand(() => import("./flow/cheapest.js"), "cheapestByFlow");
export const repairBySearch = onDemand(() => import("./repair/search-repair.js"), "repairBySearch");
export const cutAndChoose = onDemand(pair, "cutAndChoose");
export const knapsack = onDemand(pair, "knapsack");
export const integerProgram = onDemand(program, "integerProgram");
export const anyRepairByProgram = onDemand(program, "anyRepairByProgram");
export const repairByProgram = onDemand(program, "repairByProgram");
export const cheapestByProgram = onDemand(program, "cheapestByProgram");
export const exactFormula = onDemand(() => import("./program/encode.js"), "exactFormula");
export const repairByLocalRule = onDemand(() => import("./repair/local-repair.js"), "repairByLocalRule");
export const repairInParts = onDemand(() => import("./parts/methods.js"), "repairInParts");
export const cheapestInParts = onDemand(() => import("./parts/methods.js"), "cheapestInParts");
