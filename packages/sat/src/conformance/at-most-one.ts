import type { AtMostOne } from "../at-most-one.js";
import { type ConformanceCheck, checksOf, isCompact, seededBelow, tryEach } from "./check.js";
import { counting } from "./formulas.js";
import { checkSums, scatteredLiterals, subsetsOf } from "./sums.js";

/** What every encoding of "at most one" must pass. Lists are tried from the shortest up, so a failure shows the least. */
export function atMostOneChecks(encoding: AtMostOne): ConformanceCheck[] {
  const check = (lists: readonly number[][], patterns: Iterable<readonly number[]>) => {
    // As in our reductions, one longer array serves all the calls.
    const shared = new Int32Array(lists.flat().length + 1);
    return checkSums(
      lists.map((literals) => ({ literals, weights: literals.map(() => 1n), bound: 1n })),
      patterns,
      (builder, { literals }) => {
        shared.set(literals);
        encoding.encode(builder, shared.subarray(0, literals.length));
        return literals.every((literal, at) => shared[at] === literal) ? undefined : "it changed the list of literals";
      },
      ({ literals }, others) => `at most one of ${literals.join(", ")}${others}`,
    );
  };
  const checkLength = (count: number) => {
    const literals = scatteredLiterals(count, seededBelow(count));
    return check([literals], singlesOf(literals).concat(pairsOf(literals)));
  };

  const ofShort = {
    "is exact for up to 8 literals, of either sign"() {
      const below = seededBelow(1);
      for (let count = 2; count <= 8; count++) {
        for (const literals of [
          counting(count),
          counting(count).map((each) => -each),
          scatteredLiterals(count, below),
        ]) {
          check([literals], subsetsOf(literals));
        }
      }
    },
    "keeps several lists in one formula apart"() {
      for (const [first, second] of [
        [2, 2],
        [3, 3],
        [2, 4],
        [4, 2],
        [5, 5],
        [9, 9],
        [20, 20],
        [70, 70],
      ]) {
        const lists = [counting(first), counting(second).map((each) => first + each)];
        const pairs = lists[0].flatMap((one) => lists[1].map((other) => [one, other]));
        check(lists, singlesOf(lists.flat()).concat(pairs));
      }
    },
  };
  const ofMiddling = {
    "is exact for long lists": () => tryEach(counting(70).slice(8).concat(100, 127, 128, 129, 200), checkLength),
  };
  const ofLarge = {
    "is exact for lists of up to 1,025 literals": () =>
      tryEach([255, 256, 257, 512, 513, 1000, 1024, 1025], checkLength),
    "is exact for lists of up to 65,537 literals, as far as its clauses stay few"() {
      for (const count of [600, 4097, 32_769, 65_537]) if (!isCompact(checkLength(count), count)) return;
    },
    "tells variables with high numbers apart"() {
      for (const literals of [
        [1, 257],
        [1, -65_537, 32_769],
        [-32_768, 65_536, 256, 131_073, -70_000, 1],
      ]) {
        check([literals], subsetsOf(literals));
      }
    },
  };
  return [
    checksOf(ofShort, { isShort: true }),
    checksOf(ofMiddling),
    checksOf(ofLarge, { isShort: true, isLarge: true }),
  ].flat();
}

/** The last literal with each that is a power of two before it. */
function pairsOf(literals: readonly number[]): number[][] {
  const last = literals.length - 1;
  const pairs: number[][] = [];
  for (let gap = 1; gap <= last; gap *= 2) pairs.push([literals[last - gap], literals[last]]);
  return pairs;
}

/** Up to this length, each literal of a list is tried by itself. */
const LONGEST_TRIED_IN_FULL = 513;

/** None, all, and one literal at a time: in a longer list, those at its ends, in its middle and where a byte wraps. */
function singlesOf(literals: readonly number[]): number[][] {
  const { length } = literals;
  const some = [0, 1, 255, 256, length >> 1, length - 2, length - 1].map((at) => literals[at]);
  return [[], literals.slice()].concat((length <= LONGEST_TRIED_IN_FULL ? literals : some).map((each) => [each]));
}
