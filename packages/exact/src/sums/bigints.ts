export function sum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

/** The greatest of some values that are not negative, or 0. */
export function greatest(values: readonly bigint[]): bigint {
  let most = 0n;
  for (const value of values) if (value > most) most = value;
  return most;
}

/** The least of `values` and `ceiling`. */
export function least(values: readonly bigint[], ceiling: bigint): bigint {
  return ceiling - greatest(values.map((value) => ceiling - value));
}
