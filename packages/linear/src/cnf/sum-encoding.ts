import { TooLargeError } from "@efx-orient/model";
import { grouped } from "@efx-orient/model/internal";
import type { FormulaBuilder } from "@efx-orient/sat";

/** A way to say in clauses that Σ weights[i] · literals[i] ≤ bound. */
export interface SumEncoding {
  readonly name: string;
  /**
   * Gets three literals or more, of different variables. Each weight is from 1 to the bound, and together they pass it.
   * It may add variables.
   */
  encode(builder: FormulaBuilder, literals: readonly number[], weights: readonly bigint[], bound: bigint): void;
}

/** The most clauses in a formula whose encoding can grow with the weights. */
export const MOST_CLAUSES = 5_000_000;

export function tooLarge(encoding: string): TooLargeError {
  return new TooLargeError(
    `With its sums as ${encoding}, the formula would pass the limit of ${grouped(MOST_CLAUSES)} clauses. The encoding "adder" stays small.`,
  );
}

/** The positions of the weights. Equal ones come together, which makes for few different sums. */
export function heaviestFirst(weights: readonly bigint[]): number[] {
  return Array.from(weights.keys()).sort((x, y) => Number(weights[y] - weights[x]));
}
