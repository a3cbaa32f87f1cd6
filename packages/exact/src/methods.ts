import * as local from "./local/decide.js";
import * as capacity from "./local/flow/capacity.js";
import * as formula from "./local/formula/reduce.js";
import * as loads from "./local/propagation/lightest-loads.js";
import { INAPPLICABLE as _, EXACT as E, method, PROPOSES as P, RELAXES as R, whereExact } from "./question/claims.js";

// Every method, with what it may claim for each feature of a question: it is Exact, Relaxes the question, only
// Proposes, or does not apply (_). What a graph without hubs does not need is loaded when it is first called.

const find = () => import("./sums/annealing/find.js");
const descend = () => import("./sums/annealing/descend.js");
const tree = () => import("./sums/tree/tree-search.js");
const branch = () => import("./sums/tree/lighten.js");
const program = () => import("./sums/program/solve.js");
const cheapest = () => import("./local/flow/cheapest.js");

// biome-ignore format: the claims stand in columns
export const methods = {
  //                           plain
  //                           │  fixed owners
  //                           │  │  valuation
  //                           │  │  │  more than two ends
  //                           │  │  │  │  more than two agents
  //                           │  │  │  │  │  free chores count (EFX0)
  //                           │  │  │  │  │  │  capacity other than 1 (envy-free, EF2, …)
  //                           │  │  │  │  │  │  │  hubs
  //                           │  │  │  │  │  │  │  │  the team's comparison
  //                           │  │  │  │  │  │  │  │  │  shares
  //                           │  │  │  │  │  │  │  │  │  │  quotas
  // Deciding                  │  │  │  │  │  │  │  │  │  │  │  past weeks
  loneAgent:           method([E, E, E, E, _, E, E, E, E, E, P, E], "loneAgent", () => local),
  localRule:           method([E, E, E, E, E, E, E, P, _, _, _, _], "localRule", () => local),
  flow:                method([E, E, E, E, E, R, E, P, _, _, _, _], "flow", () => capacity),
  conflictBesideHubs:  method([R, R, R, R, R, R, R, R, _, _, _, _], "conflictBesideHubs", () => local),
  countParts:          method([R, R, R, R, R, R, R, R, _, _, _, _], "countParts", () => import("./sums/counting.js")),
  cutAndChoose:        method([P, P, P, P, _, P, P, P, _, _, _, _], "cutAndChoose", () => import("./sums/two-agents/construct.js")),
  knapsack:            method([E, E, E, E, _, E, E, E, _, _, _, _], "knapsack", () => import("./sums/two-agents/decide.js")),
  searchBriefly:       method([P, P, P, P, P, P, P, P, P, P, P, P], "searchBriefly", find),
  searchAtLength:      method([P, P, P, P, P, P, P, P, P, P, P, P], "searchAtLength", find),
  branchBriefly:       method([E, E, E, E, E, E, E, E, E, E, E, E], "branchBriefly", tree),
  branchAndBound:      method([E, E, E, E, E, E, E, E, E, E, E, E], "branchAndBound", tree),
  integerProgram:      method([E, E, E, E, E, E, E, E, E, E, E, E], "integerProgram", program),
  // Improving
  nothingToGain:       method([E, E, _, E, E, E, E, E, E, E, E, E], "nothingToGain", () => local),
  lightestLoads:       method([E, E, _, _, E, E, _, _, _, _, _, _], "lightestLoads", () => loads),
  improveByFlow:       method([E, E, _, E, E, _, E, _, _, _, _, _], "improveByFlow", cheapest),
  balanceTwo:          method([E, E, _, E, _, E, E, E, _, _, _, _], "balanceTwo", () => import("./sums/two-agents/balance.js")),
  descendCosts:        method([P, P, _, P, P, P, P, P, P, P, P, P], "descendCosts", descend),
  descendParts:        method([P, P, _, P, P, P, P, P, P, P, P, P], "descendParts", descend),
  annealParts:         method([P, P, _, P, P, P, P, P, P, P, P, P], "annealParts", () => import("./sums/annealing/lighten.js")),
  branchOnParts:       method([E, E, _, E, E, E, E, E, E, E, E, E], "branchOnParts", branch),
  proveEfficient:      method([E, E, _, E, E, E, E, E, E, E, E, E], "proveEfficient", branch),
  // The cheapest
  cheapestByFlow:      method([E, E, _, E, E, _, E, _, _, _, _, _], "cheapestByFlow", cheapest),
  cheapestByComponent: method([E, E, _, E, E, E, E, _, _, _, _, _], "cheapestByComponent", () => import("./sums/program/by-components.js")),
  cheapestByProgram:   method([E, E, _, E, E, E, E, E, _, _, _, _], "cheapestByProgram", program),
  // Repairing
  conflictOfFixed:     method([R, R, R, R, R, R, R, _, _, _, _, _], "conflictOfFixed", () => local),
  refuteByPrices:      method([R, R, R, R, R, R, _, _, _, _, _, _], "refuteByPrices", () => import("./local/repair/bound.js")),
  repairByFlow:        method([E, E, E, E, E, _, E, _, _, _, _, _], "repairByFlow", () => import("./local/flow/repair.js")),
  repairByComponent:   method([E, E, E, E, E, E, _, _, _, _, _, _], "repairByComponent", () => import("./sums/program/repair.js")),
  repairByLocalRule:   method([P, P, P, P, P, P, P, P, _, _, _, _], "repairByLocalRule", () => import("./local/repair/search.js")),
  repairBySearch:      method([P, P, P, P, P, P, P, P, _, _, _, _], "repairBySearch", () => import("./sums/annealing/repair.js")),
  anyRepairBySearch:   method([P, P, P, P, P, P, P, P, _, _, _, _], "anyRepairBySearch", () => import("./sums/annealing/repair.js")),
  anyRepairByProgram:  method([E, E, E, E, E, E, E, E, _, _, _, _], "anyRepairByProgram", program),
  repairByProgram:     method([E, E, E, E, E, E, E, E, _, _, _, _], "repairByProgram", program),
  // Listing, counting, encoding and explaining
  enumerate:       whereExact([E, E, E, E, E, E, _, _, _, _, _, _], "enumerate", () => import("./local/propagation/enumerate.js")),
  counter:         whereExact([E, E, E, E, E, E, E, _, _, _, _, _], "counter", () => import("./local/counting/counter.js")),
  openDecider:     whereExact([E, E, E, E, E, E, _, _, _, _, _, _], "openDecider", () => import("./local/formula/session.js")),
  reduce:          whereExact([E, E, E, E, E, E, _, _, _, _, _, _], "reduce", () => formula),
  exactFormula:    whereExact([E, E, E, E, E, E, E, E, E, E, E, E], "exactFormula", () => import("./sums/program/encode.js")),
  exactProgram:    whereExact([E, E, E, E, E, E, E, E, E, E, E, E], "exactProgram", () => import("./sums/program/encode.js")),
  blameOutsiders:  whereExact([E, E, E, E, E, E, E, E, _, _, _, _], "blameOutsiders", () => import("./sums/annealing/outsiders.js")),
};
