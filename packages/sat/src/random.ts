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

/** As `below`, for a bound of any size. A number that is too large is drawn again, so all are equally likely. */
export function bigBelow(bound: bigint, { below }: Random): bigint {
  const bits = (bound - 1n).toString(2).length;
  for (;;) {
    const words = Array.from({ length: Math.ceil(bits / 32) }, () =>
      below(2 ** 32)
        .toString(16)
        .padStart(8, "0"),
    );
    const number = BigInt.asUintN(bits, BigInt(`0x${words.join("")}`));
    if (number < bound) return number;
  }
}
