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

/** The greatest common divisor of values that are not negative, or 1 when all are zero. */
export function commonDivisor(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (const value of values) {
    for (let rest = value; rest !== 0n; ) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor || 1n;
}
