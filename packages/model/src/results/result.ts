import type { Fairness } from "../fairness/notions/notion.js";
import type { Orientation } from "../orientations/orientation.js";

/** What an orientation must satisfy. */
export interface Rules {
  /** Defaults to `efx0`. */
  readonly fairness?: Fairness;
  /** Fixed owners, from chore id to agent: an object, a map or a list of pairs. */
  readonly give?: Readonly<Record<string, string>> | Iterable<readonly [string, string]>;
}

/** How an answer was reached. Later releases may add methods. */
export type Method =
  | "trivial"
  | "propagation"
  | "2sat"
  | "flow"
  | "counting"
  | "construction"
  | "knapsack"
  | "local-search"
  | "branch-and-bound"
  | "sat"
  | "milp"
  | "linear-bound";

/** The names of the parts that really ran. A part that did not is absent. */
export interface Provenance {
  readonly solver?: string;
  readonly reduction?: string;
  /** The encoding of sums. */
  readonly sums?: string;
  /** Says so when a part that was named did not run, and why. */
  readonly warnings?: readonly string[];
}

/** A fair orientation, which has passed the checker. */
export interface Found extends Provenance {
  readonly status: "found";
  readonly fairness: Fairness;
  readonly method: Method;
  /** It has passed `checkFairness`. */
  readonly orientation: Orientation;
  /** Whether nobody envies anybody. Every result of `orient` and `repair` has this and `efficient`. */
  readonly envyFree?: boolean;
  /**
   * True only when it is proven that no other orientation of the same chores, as fair and with the same fixed owners,
   * costs nobody more and somebody less. If this one is envy-free, so must the other be.
   */
  readonly efficient?: boolean;
  /** For the fairest, the cheapest and a repair: whether it is proven that nothing better exists. */
  readonly optimal?: boolean;
  /** For the cheapest and a repair that are not `optimal`: why the search stopped. */
  readonly reason?: string;
  /** For the fairest: why the next stronger notion was not reached. */
  readonly stronger?: None | Unknown;
  /** For the cheapest: the sum of what each chore costs its owner, as an exact decimal. */
  readonly totalCost?: string;
  /** For the cheapest: no fair orientation costs less than this. */
  readonly costLowerBound?: string;
  /** For a repair: the chores left out, and how many any repair must leave out. */
  readonly setAside?: readonly string[];
  readonly lowerBound?: number;
}

/** What `fairness: "best"` finds. */
export interface Fairest extends Found {
  readonly optimal: boolean;
}

/** What `minimize: "cost"` finds. */
export interface Cheapest extends Found {
  readonly optimal: boolean;
  readonly totalCost: string;
  readonly costLowerBound: string;
}

/** What `repair` finds. */
export interface Repaired extends Found {
  readonly optimal: boolean;
  readonly setAside: readonly string[];
  readonly lowerBound: number;
}

/** Chores that have no fair orientation even by themselves, with all agents kept. */
export interface Conflict {
  readonly chores: readonly string[];
  /** Those among them whose fixed owner it needs. Present when owners were fixed. */
  readonly given?: readonly string[];
  /** Whether it is proven that dropping any one of the chores removes the conflict. */
  readonly minimal: boolean;
  readonly explanation: string;
}

/** It is proven that no fair orientation exists. */
export interface None extends Provenance {
  readonly status: "none";
  readonly fairness: Fairness;
  readonly method: Method;
  /** Present whenever the instance has no hub, unless explanations are switched off. */
  readonly conflict?: Conflict;
  /** Without a conflict: how it was established that none exists. */
  readonly reason?: string;
}

/** Time or memory ran out before there was an answer. */
export interface Unknown extends Provenance {
  readonly status: "unknown";
  readonly fairness: Fairness;
  readonly reason: string;
}

/** The answer to a question. Its `status` says which kind it is. */
export type Result<Success extends Found = Found> = Success | None | Unknown;
