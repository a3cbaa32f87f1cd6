import type { ConformanceCheck } from "@efx-orient/sat/conformance";
import {
  checkSums,
  checksOf,
  type Sum,
  scatteredLiterals,
  seededBelow,
  subsetsOf,
} from "@efx-orient/sat/internal/conformance";
import { heaviestFirst, type SumEncoding } from "./cnf/sum-encoding.js";

type Below = ReturnType<typeof seededBelow>;

const totalOf = (weights: readonly bigint[]) => weights.reduce((total, weight) => total + weight, 0n);
const heaviestOf = (weights: readonly bigint[]) => weights[heaviestFirst(weights)[0]];

/**
 * What every encoding of sums must pass. Small sums come first, so a failure shows the least. The encoding may refuse
 * a sum with a `TooLargeError`.
 */
export function conformanceChecks(encoding: SumEncoding): ConformanceCheck[] {
  const check = (
    sums: readonly Sum[],
    patterns: Iterable<readonly number[]> = subsetsOf(sums.flatMap(({ literals }) => literals)),
  ) =>
    checkSums(
      sums,
      patterns,
      (builder, sum) => {
        const [literals, weights] = [sum.literals.slice(), sum.weights.slice()];
        encoding.encode(builder, literals, weights, sum.bound);
        return String([literals, weights]) === String([sum.literals, sum.weights])
          ? undefined
          : "it changed its arguments";
      },
      ({ literals, weights, bound }) =>
        `${weights.map((weight, at) => `${weight}·[${literals[at]}]`).join(" + ")} ≤ ${bound}`,
    );
  /** Each weight is a multiple of `scale`, give or take a little. */
  const checkRandom = (rounds: number, mostTerms: number, mostWeight: number, scale = 1n) => {
    const below = seededBelow(mostWeight);
    for (let round = 0; round < rounds; round++) {
      const literals = scatteredLiterals(3 + Math.floor((round * (mostTerms - 2)) / rounds), below);
      check([
        tightSum(literals, () => BigInt(1 + below(mostWeight)) * scale + BigInt(scale > 1n ? below(7) : 0), below),
      ]);
    }
  };

  return checksOf({
    "is exact for all sums of 3 terms with weights up to 5, and of 4 with weights up to 3"() {
      for (const sum of [allSums([1, 2, 3], 5), allSums([2, -1, 5, -4], 3)].flat()) check([sum]);
    },
    "is exact for random sums of up to 8 terms": () => checkRandom(120, 8, 12),
    "keeps several sums in one formula apart"() {
      const below = seededBelow(3);
      for (let round = 0; round < 24; round++) {
        const literals = scatteredLiterals(round < 12 ? 6 : 8, below);
        const [front, back] = [literals.slice(0, literals.length / 2), literals.slice(literals.length / 2)];
        const weight = () => BigInt(1 + below(6));
        const first = tightSum(front, weight, below);
        // A memo that outlives its call goes wrong on the same numbers with other literals, or the other way round.
        check([first, { ...first, literals: back }]);
        check([first, tightSum(front, weight, below)], subsetsOf(front));
      }
    },
    "is exact for long sums"() {
      const below = seededBelow(4);
      for (const count of [12, 17, 33, 40, 70]) {
        const literals = scatteredLiterals(count, below);
        const weights = literals.map(() => BigInt(1 + below(3)));
        for (const bound of [3n, BigInt(count >> 1)]) {
          const sum = { literals, weights, bound };
          check([sum], patternsAtBound(sum, below));
        }
      }
    },
    "is exact for weights in the hundreds": () => checkRandom(16, 6, 300),
    "is exact for weights past 32 bits": () => checkRandom(12, 5, 9, 2n ** 32n),
    "is exact for weights past 53 bits": () => checkRandom(12, 5, 9, 2n ** 70n),
  });
}

/** With every bound that an encoding can get: from the heaviest weight to just below the total. */
function allSums(literals: readonly number[], mostWeight: number): Sum[] {
  const sums: Sum[] = [];
  for (let code = 0; code < mostWeight ** literals.length; code++) {
    const weights = literals.map((_, at) => BigInt(1 + (Math.floor(code / mostWeight ** at) % mostWeight)));
    for (let bound = heaviestOf(weights); bound < totalOf(weights); bound++) sums.push({ literals, weights, bound });
  }
  return sums.sort((x, y) => Number(totalOf(x.weights) - totalOf(y.weights)));
}

/** Some of its terms meet the bound exactly, or pass it by 1. */
function tightSum(literals: readonly number[], weight: () => bigint, below: Below): Sum {
  for (;;) {
    const weights = literals.map(weight);
    const bound = totalOf(weights.filter(() => below(2))) - BigInt(below(2));
    if (bound >= heaviestOf(weights) && bound < totalOf(weights)) return { literals, weights, bound };
  }
}

/** From each term in turn, a pattern that just keeps the bound, and the same with one term more. */
function* patternsAtBound({ literals, weights, bound }: Sum, below: Below): Generator<number[]> {
  for (let first = 0; first < literals.length; first++) {
    const others = Array.from(literals.keys()).toSpliced(first, 1);
    const pattern: number[] = [];
    for (let [at, total] = [first, weights[first]]; ; total += weights[at]) {
      pattern.push(literals[at]);
      if (total > bound) break;
      [at] = others.splice(below(others.length), 1);
    }
    yield pattern.slice(0, -1);
    yield pattern;
  }
}
