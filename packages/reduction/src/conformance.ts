import { atMostOneChecks, type ConformanceCheck } from "@efx-orient/sat/conformance";
import { checksOf } from "@efx-orient/sat/internal/conformance";
import { largeCases, randomCases, smallCases, stars } from "./conformance/cases.js";
import { checkCases, checkInterleaving } from "./conformance/trial.js";
import type { Reduction } from "./reduction.js";

/**
 * What every reduction must pass, under EFX0, EFX− and EF1. Its formula must be satisfiable exactly when the local rule
 * can be met, and every model that is tried must decode to owners who meet it. One that was made by `using` has its
 * encoding checked first. It needs no test framework and no solver.
 */
export function conformanceChecks(reduction: Reduction): ConformanceCheck[] {
  const onGraphs = checksOf({
    "is right on all graphs of up to 3 agents and 2 chores": () => checkCases(reduction, smallCases(3, 2, 0, 2)),
    "keeps no state from one call to the next": () => checkInterleaving(reduction, randomCases(60, 2)),
    "is right on random graphs of up to 9 agents": () => checkCases(reduction, randomCases(400, 2)),
    "is right where an agent has many chores": () => checkCases(reduction, stars(2)),
  });
  const onHypergraphs = checksOf({
    "is right on all instances of up to 3 agents and 2 chores, as hypergraphs": () =>
      checkCases(reduction, smallCases(3, 3, 0, 2)),
    "keeps no state from one hypergraph to the next": () => checkInterleaving(reduction, randomCases(30, 3)),
    "is right on random hypergraphs, with up to 6 ends to a chore": () => checkCases(reduction, randomCases(400, 6)),
    "is right where an agent of a hypergraph has many chores": () => checkCases(reduction, stars(3)),
  });
  const atLength = checksOf({
    "is right on long paths, and with agents of high numbers": () => checkCases(reduction, largeCases()),
    "is right on all graphs of up to 3 agents and 4 chores": () => checkCases(reduction, smallCases(3, 2, 3, 4)),
  });
  return [
    reduction.atMostOne ? atMostOneChecks(reduction.atMostOne) : [],
    onGraphs,
    reduction.reduceHypergraph ? onHypergraphs : [],
    atLength,
  ].flat();
}
