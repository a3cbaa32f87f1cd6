import { atMostOneChecks, type ConformanceCheck } from "@efx-orient/sat/conformance";
import { checksOf } from "@efx-orient/sat/internal/conformance";
import { amongIdle, denseCases } from "./conformance/dense-cases.js";
import { crowded, hubsWithoutLeaves, longPaths, stars, vastHubs, withTails } from "./conformance/long-cases.js";
import { padded } from "./conformance/padding.js";
import { oddlyPriced, randomCases, smallCases, TELLING } from "./conformance/small-cases.js";
import { checkCases, checkInterleaving, hasCompactFormula } from "./conformance/trial.js";
import type { Reduction } from "./reduction.js";

/**
 * What every reduction must pass, under EFX0, EFX− and EF1. Its formula must be satisfiable exactly when the local rule
 * can be met, and every model that is tried must decode to owners who meet it. One that was made by `using` has its
 * encoding checked first. It needs no test framework and no solver.
 */
export function conformanceChecks(reduction: Reduction): ConformanceCheck[] {
  const ifWide = (checks: Record<string, () => unknown>) => (reduction.reduceHypergraph ? checks : {});
  const fewestFirst = TELLING.toSorted((x, y) => x.chores.length - y.chores.length);
  const ofShort = {
    "is right on the most telling small graphs": () => checkCases(reduction, fewestFirst),
    ...ifWide({ "is right on a few hypergraphs": () => checkCases(reduction, randomCases(4, 4)) }),
  };
  const ofMany = {
    "is right on all graphs of up to 3 agents and 2 chores": () => checkCases(reduction, smallCases(3, 2, 0, 2)),
    "keeps no state from one call to the next": () => checkInterleaving(reduction, randomCases(60, 2)),
    "is right on random graphs of up to 9 agents": () => checkCases(reduction, randomCases(400, 2)),
    "is right where an agent has many chores": () => checkCases(reduction, stars(2)),
    "is right at hubs without leaves, of up to 65 chores": () => checkCases(reduction, hubsWithoutLeaves(1, 6, 2)),
    "is right on dense graphs, and with many parallel chores": () => checkCases(reduction, denseCases()),
    "is right among agents who have no chore": () => checkCases(reduction, amongIdle(fewestFirst)),
    "is right with odd costs, such as 0.25, 1e-9 and 2^32": () => checkCases(reduction, oddlyPriced(fewestFirst)),
    ...ifWide({
      "is right on all instances of up to 3 agents and 2 chores, as hypergraphs": () =>
        checkCases(reduction, smallCases(3, 3, 0, 2)),
      "keeps no state from one hypergraph to the next": () => checkInterleaving(reduction, randomCases(30, 3)),
      "is right on random hypergraphs, with up to 6 ends to a chore": () => checkCases(reduction, randomCases(400, 6)),
      "is right where an agent of a hypergraph has many chores": () => checkCases(reduction, stars(3)),
    }),
    "is right on all graphs of up to 3 agents and 4 chores": () => checkCases(reduction, smallCases(3, 2, 3, 4)),
  };
  const ofShortAndLarge = {
    "is right where an agent has 257 chores of one kind": () => checkCases(reduction, crowded(257)),
    "is right on small graphs among 70,000 other chores": () => checkCases(reduction, padded(70_000, 1, 2)),
  };
  const ofLarge = {
    "is right on long paths, and with agents of high numbers": () => checkCases(reduction, longPaths()),
    "is right on small graphs with tails of up to 1,100 chores": () =>
      checkCases(
        reduction,
        [1, 70, 1100].flatMap((length) => fewestFirst.map((small) => withTails(small, length))),
      ),
    "is right at hubs without leaves, of up to 1,025 chores": () =>
      checkCases(reduction, Array.from(hubsWithoutLeaves(7, 10, 2)).concat(crowded(256), vastHubs(384), vastHubs(768))),
    "is right on small graphs among 600 and 5,000 other chores": () =>
      checkCases(reduction, padded(600, TELLING.length, 2).concat(padded(5000, 3, 2))),
    "is right at hubs of up to 65,537 chores, as far as its clauses stay few": async () => {
      for (const [smaller, degree] of [
        [600, 4097],
        [4097, 65_537],
      ]) {
        if (!vastHubs(smaller).every((hub) => hasCompactFormula(reduction, hub))) return;
        await checkCases(reduction, vastHubs(degree));
      }
    },
    ...ifWide({
      "is right on large hypergraphs": () =>
        checkCases(reduction, Array.from(hubsWithoutLeaves(8, 8, 300)).concat(padded(30_000, 0, 3).slice(0, 1))),
    }),
  };
  return [
    reduction.atMostOne ? atMostOneChecks(reduction.atMostOne) : [],
    checksOf(ofShort, { isShort: true }),
    checksOf(ofMany),
    checksOf(ofShortAndLarge, { isShort: true, isLarge: true }),
    checksOf(ofLarge, { isLarge: true }),
  ].flat();
}
