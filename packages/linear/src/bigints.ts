export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export const greater = (x: bigint, y: bigint) => (x > y ? x : y);
export const lesser = (x: bigint, y: bigint) => (x < y ? x : y);

/** The greatest common divisor, or 1 when all are zero. */
export function commonDivisor(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (const value of values) {
    for (let rest = magnitude(value); rest !== 0n; ) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor || 1n;
}
