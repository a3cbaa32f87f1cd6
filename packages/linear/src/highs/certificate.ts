import type { Program } from "../program.js";

/** The values that a search has fixed, by variable: 0, 1, or -1 for a variable that is free. */
export type Fixed = Int8Array;

/**
 * Farkas's test, in exact arithmetic: whether this weighted sum of the rows fails even at its most favourable point.
 * Any weights ≥ 0 make a sound test, so rounding errors in them can lose a proof but never forge one.
 */
export function refutes({ uppers, rows }: Program, multipliers: readonly bigint[], fixed: Fixed): boolean {
  const combined = new Array<bigint>(uppers.length).fill(0n);
  let room = 0n;
  multipliers.forEach((multiplier, index) => {
    if (multiplier <= 0n) return;
    const { variables, weights, bound } = rows[index];
    room += multiplier * bound;
    for (let at = 0; at < variables.length; at++) combined[variables[at]] += multiplier * weights[at];
  });
  combined.forEach((weight, variable) => {
    if (fixed[variable] === 1 || (fixed[variable] < 0 && weight < 0n)) room -= weight * uppers[variable];
  });
  return room < 0n;
}

/** Whole multipliers for the exact rows, from floating-point ones for the rows that were divided by 2^shift. */
export function wholeMultipliers(ray: ArrayLike<number>, rowShifts: readonly number[]): bigint[] {
  const sizes = Array.from(ray, Math.abs);
  const greatest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (!(greatest > 0 && Number.isFinite(greatest))) return [];
  const widest = rowShifts.reduce((most, shift) => Math.max(most, shift), 0);
  return sizes.map((size, row) => BigInt(Math.round((size / greatest) * 2 ** 62)) << BigInt(widest - rowShifts[row]));
}
