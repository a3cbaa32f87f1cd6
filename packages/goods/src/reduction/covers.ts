import type { SumEncoding } from "@efx-orient/linear";
import { heaviestFirst, sumEncodingOf } from "@efx-orient/linear/internal";

const MOST_COVERS = 64;
const MOST_TERMS = 24;

/**
 * The default for goods. Most of their sums are short, and get a clause for each minimal set of terms that passes the
 * bound, with no new variable. The others get what `@efx-orient/linear` chooses.
 */
export const coversWhereFew: SumEncoding = {
  name: "auto",
  encode(builder, literals, weights, bound) {
    const covers = weights.length <= MOST_TERMS && minimalCovers(weights, bound);
    if (!covers) sumEncodingOf().encode(builder, literals, weights, bound);
    else for (const cover of covers) builder.addClause(cover.map((term) => -literals[term]));
  },
};

/** With the heaviest terms first, a set is minimal as soon as it passes the bound. `undefined` if there are too many. */
function minimalCovers(weights: readonly bigint[], bound: bigint): number[][] | undefined {
  const order = heaviestFirst(weights);
  const rest = order.map((term) => weights[term]).concat(0n);
  for (let place = order.length - 1; place >= 0; place--) rest[place] += rest[place + 1];

  const covers: number[][] = [];
  const chosen: number[] = [];
  for (let next = 0, sum = 0n; covers.length <= MOST_COVERS; next++) {
    if (sum + rest[next] <= bound) {
      const last = chosen.pop();
      if (last === undefined) return covers;
      sum -= weights[order[last]];
      next = last;
    } else if (sum + weights[order[next]] > bound) {
      covers.push(chosen.concat(next).map((place) => order[place]));
    } else {
      chosen.push(next);
      sum += weights[order[next]];
    }
  }
  return undefined;
}
