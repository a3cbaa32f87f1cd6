import type { ConformanceCheck } from "@efx-orient/sat/conformance";
import {
  checkSums,
  checksOf,
  isCompact,
  type Sum,
  scatteredLiterals,
  seededBelow,
  shuffled,
  subsetsOf,
  tryEach,
} from "@efx-orient/sat/internal/conformance";
import { heaviestFirst, type SumEncoding } from "./cnf/sum-encoding.js";

type Below = ReturnType<typeof seededBelow>;

const totalOf = (weights: readonly bigint[]) => weights.reduce((total, weight) => total + weight, 0n);
const heaviestOf = (weights: readonly bigint[]) => weights[heaviestFirst(weights)[0]];

/**
 * What every encoding of sums must pass. Small sums come first, so a failure shows the least. The encoding may refuse
 * a large sum with a `TooLargeError`, which leaves that check inconclusive.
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
      ({ literals, weights, bound }, others) =>
        `${weights.map((weight, at) => `${weight}·[${literals[at]}]`).join(" + ")}${others} ≤ ${bound}`,
    );
  /** Each weight is a multiple of `scale`, give or take a little. */
  const checkRandom = (rounds: number, mostTerms: number, mostWeight: number, scale = 1n) => {
    const below = seededBelow(mostWeight);
    const weight = () => BigInt(1 + below(mostWeight)) * scale + BigInt(scale > 1n ? below(7) : 0);
    const sums = Array.from({ length: rounds }, (_, round) =>
      tightSum(scatteredLiterals(3 + Math.floor((round * (mostTerms - 2)) / rounds), below), weight, below),
    );
    return tryEach(sums, (sum) => check([sum]));
  };
  const checkLong = (count: number, mostWeight: number, bound: number, factor = 1) => {
    const below = seededBelow(count);
    const literals = scatteredLiterals(count, below);
    const sum = {
      literals,
      weights: literals.map(() => BigInt(factor * (1 + below(mostWeight)))),
      bound: BigInt(bound),
    };
    return check([sum], patternsAtBound(sum, below));
  };

  const ofShort = { "is exact for a few small sums": () => checkRandom(12, 6, 5) };
  const ofMany = {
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
      for (const count of [12, 17, 33, 40, 70]) {
        for (const bound of [3, count >> 1]) checkLong(count, 3, bound);
      }
    },
    "is exact for weights with a common factor that the bound lacks"() {
      for (const count of [4, 9, 17, 70]) {
        for (const mostWeight of [1, 2]) checkLong(count, mostWeight, 25, 10);
      }
    },
    "is exact for weights in the hundreds": () => checkRandom(16, 6, 300),
  };
  const ofLarge = {
    "is exact for weights past 16 bits": () => checkRandom(8, 5, 9, 2n ** 15n),
    "is exact for weights past 32 bits": () => checkRandom(12, 5, 9, 2n ** 32n),
    "is exact for weights past 53 bits": () => checkRandom(12, 5, 9, 2n ** 70n),
    "counts past 256 true literals": () => checkLong(300, 1, 257),
    "is exact for sums of up to 65,537 terms, as far as its clauses stay few"() {
      for (const count of [257, 1025, 4097, 65_537]) if (!isCompact(checkLong(count, 2, 2), count)) return;
    },
  };
  return [
    checksOf(ofShort, { isShort: true }),
    checksOf(ofMany),
    checksOf(ofLarge, { isShort: true, isLarge: true }),
  ].flat();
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

/** Up to this length, a pattern starts from each term of a sum. In a longer one, from its ends and its middle. */
const LONGEST_TRIED_IN_FULL = 70;

/** From each term in turn, a pattern that just keeps the bound, and the same with one term more. Then all of them. */
function* patternsAtBound({ literals, weights, bound }: Sum, below: Below): Generator<readonly number[]> {
  const { length } = literals;
  const places = Array.from(literals.keys());
  for (const first of length <= LONGEST_TRIED_IN_FULL ? places : [0, length >> 1, length - 1]) {
    const pattern: number[] = [];
    let total = 0n;
    for (const at of [first].concat(shuffled(places.toSpliced(first, 1), below))) {
      pattern.push(literals[at]);
      total += weights[at];
      if (total > bound) break;
    }
    yield pattern.slice(0, -1);
    yield pattern;
  }
  yield literals;
}
