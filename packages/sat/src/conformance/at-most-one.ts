import type { AtMostOne } from "../at-most-one.js";
import { type ConformanceCheck, checksOf, seededBelow } from "./check.js";
import { checkSums, scatteredLiterals, subsetsOf } from "./sums.js";

const counting = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

/** Up to this length, a list is tried with every pair of its literals. */
const LONGEST_WITH_ALL_PAIRS = 70;

/** What every encoding of "at most one" must pass. Lists are tried from the shortest up, so a failure shows the least. */
export function atMostOneChecks(encoding: AtMostOne): ConformanceCheck[] {
  const check = (lists: readonly number[][], patterns: Iterable<readonly number[]>) => {
    // As in our reductions, one array serves all the calls.
    const shared = new Int32Array(lists.flat().length);
    checkSums(
      lists.map((literals) => ({ literals, weights: literals.map(() => 1n), bound: 1n })),
      patterns,
      (builder, { literals }) => {
        shared.set(literals);
        encoding.encode(builder, shared.subarray(0, literals.length));
        return literals.every((literal, at) => shared[at] === literal) ? undefined : "it changed the list of literals";
      },
      ({ literals }) => `at most one of ${literals.join(", ")}`,
    );
  };
  return checksOf({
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
      ]) {
        const literals = counting(first + second);
        check([literals.slice(0, first), literals.slice(first)], fewOf(literals));
      }
    },
    "is exact for long lists"() {
      const below = seededBelow(2);
      const lengths = counting(33).slice(8).concat(50, 65, 70, 130, 260);
      for (const literals of lengths.map((count) => scatteredLiterals(count, below)))
        check([literals], fewOf(literals));
    },
  });
}

/** None, all, each one, and pairs. In a long list, a pair has the first or the last, or its gap is a power of two. */
function* fewOf(literals: readonly number[]): Generator<number[]> {
  const { length } = literals;
  yield [];
  yield literals.slice();
  for (const literal of literals) yield [literal];
  for (let second = 1; second < length; second++) {
    for (let first = 0; first < second; first++) {
      const gap = second - first;
      const isTried =
        length <= LONGEST_WITH_ALL_PAIRS || first === 0 || second === length - 1 || (gap & (gap - 1)) === 0;
      if (isTried) yield [literals[first], literals[second]];
    }
  }
}
