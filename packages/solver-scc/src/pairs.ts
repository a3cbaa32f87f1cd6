import type { Model } from "@efx-orient/sat";

/** A smaller formula that stands for another. */
export interface Pairs {
  /** Two literals for each clause, as 2v or for a negation 2v + 1. A unit clause repeats its literal. */
  readonly pairs: Int32Array;
  readonly variableCount: number;
  /** A model of the other formula, from one of `pairs`. */
  lift(model: Model): Model;
}

/** In a set of literals, v is bit 2v, and its negation bit 2v + 1. A shift takes its count modulo 32. */
export const bitAt = (bits: Int32Array, index: number) => (bits[index >> 5] >>> index) & 1;
export const POSITIVES = 0x55555555;

/**
 * Numbers the variables afresh, in the order in which they first occur, so that those of neighbouring clauses lie
 * together in memory. Lifting leaves the others false, and then lets `complete` set them.
 */
export function renumber(pairs: Int32Array, originalCount: number, complete: (model: Model) => void): Pairs {
  const numbers = new Int32Array(originalCount + 1).fill(0);
  let variableCount = 0;
  for (let at = 0; at < pairs.length; at++) {
    const known = numbers[pairs[at] >> 1];
    const isNew = +(known === 0);
    variableCount += isNew;
    numbers[pairs[at] >> 1] = known + isNew * variableCount;
    pairs[at] = 2 * numbers[pairs[at] >> 1] + (pairs[at] & 1);
  }
  const lift = (model: Model) => {
    const whole = new Uint8Array(numbers.length);
    for (let variable = 1; variable < whole.length; variable++) whole[variable] = model[numbers[variable]];
    complete(whole);
    return whole;
  };
  return { pairs, variableCount, lift };
}
