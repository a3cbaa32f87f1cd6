import type { Method as MethodName } from "@efx-orient/model";
import type { Reduction } from "@efx-orient/reduction";
import type { Solver } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";
import type { Propagation } from "./propagation/propagation.js";
import type { Question } from "./question.js";

/** The clock and the user's choices, under which the methods run. */
export interface Context {
  readonly budget: Budget;
  readonly solver?: Solver;
  readonly reduction?: Reduction;
  readonly simplify?: boolean;
  /** Told, in a few words, what a long search is doing. */
  readonly onProgress?: (stage: string) => void;
}

/** A conflict with its chores by number. */
export interface NumberedConflict {
  readonly chores: Int32Array;
  readonly given?: Int32Array;
  readonly minimal: boolean;
  readonly explanation: string;
}

/** Owners, with -1 for a chore that is set aside. They have yet to pass the checker. */
export interface Solution {
  readonly status: "found";
  readonly method: MethodName;
  readonly owners: Int32Array;
  /** For a repair and the cheapest: no solution sets aside fewer chores, or costs fewer units. */
  readonly lowerBound?: bigint;
  /** Set once it is proven that nothing as fair costs nobody more and somebody less. */
  readonly efficient?: boolean;
  /** The one that found it, which improving can use again. */
  readonly propagation?: Propagation;
  /** Why the search for a better one stopped short. */
  readonly reason?: string;
}

/** What a method says to a question. */
export type Answer =
  | Solution
  | { readonly status: "none"; readonly method: MethodName; readonly reason: string; readonly conflict?: undefined }
  | {
      readonly status: "none";
      readonly method: MethodName;
      readonly reason?: undefined;
      /** It is worked out only when it is wanted. */
      conflict(): NumberedConflict | Promise<NumberedConflict>;
    }
  | { readonly status: "unknown"; readonly reason: string };

/** Answers a question, or leaves it to the next method. One that improves on a solution gets the best so far. */
export type Method<Best extends Solution | undefined = undefined> = (
  question: Question,
  context: Context,
  best: Best,
) => Answer | undefined | Promise<Answer | undefined>;
