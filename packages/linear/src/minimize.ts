import { proposeWithHighs, relaxWithHighs } from "./highs/engine.js";
import { below, type Program } from "./program.js";
import { type SearchOptions, satisfy } from "./satisfy.js";

/** What is known of a program's optimum: lowerBound ≤ optimum ≤ value. */
export interface Bounds {
  readonly value: bigint;
  readonly lowerBound: bigint;
  /** The 0/1 variables of a solution with that value, once one that beats the start has been found. */
  readonly values?: Uint8Array;
  /** Why the search stopped short. */
  readonly reason?: string;
}

export interface MinimizeOptions extends SearchOptions {
  /** Whether to prove a bound from the relaxation first. It is exact at any magnitude, and ready if time runs out. */
  readonly boundsFirst?: boolean;
}

/**
 * Improves on a known solution until it is proven optimal or the budget is spent. `evaluate` gives the exact objective
 * of a true solution, and `undefined` for anything else. HiGHS's bound is used where all numbers are small. Elsewhere
 * the proof is an exact search that finds nothing better.
 */
export async function minimize(
  program: Program,
  start: Bounds,
  evaluate: (values: Uint8Array) => bigint | undefined,
  options: MinimizeOptions,
): Promise<Bounds> {
  let best = start;
  const adopt = (values: Uint8Array) => {
    const value = evaluate(values);
    if (value === undefined || value >= best.value) return false;
    best = { ...best, values, value };
    return true;
  };

  if (options.boundsFirst) best = { ...best, lowerBound: await relaxedBound(program, best, options) };
  if (best.value === best.lowerBound) return best;

  const { values, lowerBound = best.lowerBound, failure } = await proposeWithHighs(program, options.budget);
  if (failure) return { ...best, reason: failure };
  if (values) adopt(values);
  if (lowerBound > best.lowerBound && lowerBound <= best.value) best = { ...best, lowerBound };

  while (best.value > best.lowerBound) {
    const outcome = await satisfy(below(program, best.value), adopt, options);
    if (outcome.status === "unknown") return { ...best, reason: outcome.reason };
    if (outcome.status === "refuted") return { ...best, lowerBound: best.value };
    if (outcome.engine === "sat" && !adopt(outcome.values)) throw new Error("A model is no solution, or no better.");
  }
  return best;
}

/** The greatest lower bound that one linear relaxation proves, by bisection. */
async function relaxedBound(
  program: Program,
  { lowerBound, value }: Bounds,
  { budget }: SearchOptions,
): Promise<bigint> {
  const slice = budget.slice(budget.remaining / 4);
  let [proven, most] = [lowerBound, value];
  while (proven < most && !slice.spent) {
    const middle = (proven + most + 1n) / 2n;
    if ((await relaxWithHighs(below(program, middle), slice, 1)).outcome === "refuted") proven = middle;
    else most = middle - 1n;
  }
  return proven;
}
