/** Exact sums: numbers while the totals stay below 2^53, and bigints past that. */
export interface Arithmetic<T extends number | bigint> {
  of(value: bigint): T;
  add(x: T, y: T): T;
  list(length: number): List<T>;
}

interface List<T> {
  [index: number]: T;
  readonly length: number;
}

export const SMALL: Arithmetic<number> = {
  of: Number,
  add: (x, y) => x + y,
  list: (length) => new Float64Array(length),
};
export const LARGE: Arithmetic<bigint> = {
  of: (value) => value,
  add: (x, y) => x + y,
  list: (length) => new Array(length),
};

/**
 * A Pareto list: the pairs of loads that some choice of owners gives the two agents, without those that another beats
 * on both. The first load rises along the list and the second falls. It has at most one entry for each first load, so
 * for small totals it is the table of dynamic programming.
 */
export class Frontier<T extends number | bigint> {
  length = 0;
  first: List<T>;
  second: List<T>;

  constructor(private readonly arithmetic: Arithmetic<T>) {
    this.first = arithmetic.list(1);
    this.second = arithmetic.list(1);
  }

  /** Makes this the list with the one entry (0, 0). */
  startAtZero(): void {
    this.first[0] = this.arithmetic.of(0n);
    this.second[0] = this.first[0];
    this.length = 1;
  }

  /** Makes this the best of `kept` and of `moved` plus `step`, within `caps`. O(their lengths). */
  merge(kept: Frontier<T>, moved: Frontier<T>, step: readonly [T, T], caps: readonly [T, T]): void {
    const { add, list } = this.arithmetic;
    const room = kept.length + moved.length;
    if (this.first.length < room)
      [this.first, this.second] = [list(Math.ceil(1.25 * room)), list(Math.ceil(1.25 * room))];
    const { first, second } = this;
    const [stepFirst, stepSecond] = step;
    const [capFirst, capSecond] = caps;
    let length = 0;
    for (let k = 0, m = 0; k < kept.length || m < moved.length; ) {
      const takeMoved = m < moved.length && (k === kept.length || add(moved.first[m], stepFirst) < kept.first[k]);
      const x = takeMoved ? add(moved.first[m], stepFirst) : kept.first[k];
      const y = takeMoved ? add(moved.second[m++], stepSecond) : kept.second[k++];
      if (x > capFirst) break;
      if (length === 0 ? y > capSecond : y >= second[length - 1]) continue;
      if (length > 0 && first[length - 1] === x) length--;
      first[length] = x;
      second[length++] = y;
    }
    this.length = length;
  }

  /** Positions in this list and in `other` whose sums are within `caps`, if there are any. O(their lengths). */
  meet(other: Frontier<T>, caps: readonly [T, T]): [number, number] | undefined {
    const { add } = this.arithmetic;
    for (let own = 0, theirs = other.length - 1; own < this.length; own++) {
      while (theirs >= 0 && add(this.first[own], other.first[theirs]) > caps[0]) theirs--;
      if (theirs < 0) break;
      if (add(this.second[own], other.second[theirs]) <= caps[1]) return [own, theirs];
    }
    return undefined;
  }
}
