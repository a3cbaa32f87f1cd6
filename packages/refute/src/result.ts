/** What every answer of `refute` has. */
export interface OfClaim {
  /** The notion's name. */
  readonly fairness: string;
  /** The same for people, such as "EFX0". */
  readonly label: string;
  readonly comparison?: "goods";
}

/** It is proven that all numbers have a fair orientation. */
export interface Holds extends OfClaim {
  readonly status: "holds";
  /** Each has an owner for every chore or good, in the order of the input. For any numbers, one of them is fair. */
  readonly orientations: readonly (readonly string[])[];
  /** The proof in SMT-LIB, which any SMT solver calls `unsat`. Where it assumes an order, it needs fewer orientations. */
  readonly script: string;
}

/** Some numbers have no fair orientation. */
export interface Refuted<Graph> extends OfClaim {
  readonly status: "refuted";
  /** The same graph with those numbers. It has been solved again. */
  readonly instance: Graph;
}

/** Time or memory ran out before there was an answer. */
export interface Undecided extends OfClaim {
  readonly status: "unknown";
  readonly reason: string;
}

/** The answer of `refute`. Its `status` says which kind it is. */
export type ClaimResult<Graph> = Holds | Refuted<Graph> | Undecided;
