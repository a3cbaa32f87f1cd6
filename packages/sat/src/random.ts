export interface Random {
  /** A whole number from 0 up to, but not including, `bound` (at most 2^53). */
  below(bound: number): number;
  chance(probability: number): boolean;
}

/** A Weyl sequence through an integer hash: the same numbers for the same seed, on every platform. */
export function seeded(seed: number): Random {
  let state = scramble(seed >>> 0) ^ Math.floor(seed / 2 ** 32);
  const word = () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state);
  };
  const fraction = () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
  return { below: (bound) => Math.floor(fraction() * bound), chance: (probability) => fraction() < probability };
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
