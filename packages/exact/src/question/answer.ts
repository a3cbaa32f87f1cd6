import type { SumEncoding } from "@efx-orient/linear";
import type { Method as MethodName } from "@efx-orient/model";
import type { Reduction } from "@efx-orient/reduction";
import type { Call } from "@efx-orient/sat/internal";

/** The clock, the solvers and the user's choices, under which the methods run. */
export interface Context extends Call {
  readonly reduction?: Reduction;
  readonly sums?: SumEncoding;
  readonly simplify?: boolean;
  /** Whether the answer is going to be improved, so that a method may find a good one at once. */
  readonly improves?: boolean;
  /** Where a local search starts. It keeps the quotas, but need not be fair. */
  readonly start?: Int32Array;
  /** Where the methods note the parts that they run. Work that only checks or explains an answer has none. */
  readonly ran?: Partial<Record<Part, string>>;
}

export const PARTS = ["reduction", "sums", "solver"] as const;
export type Part = (typeof PARTS)[number];

/** Where one of ours stands in for the user's choice at some step, the result still names the user's, if that ran too. */
export function noteRun(context: Context, part: Part, { name }: { readonly name: string }): void {
  const { ran } = context;
  if (ran && (ran[part] === undefined || name === context[part]?.name)) ran[part] = String(name);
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
  /** No solution sets aside fewer chores, costs fewer units, or makes fewer moves, whichever is asked. */
  readonly lowerBound?: bigint;
  /** Set once it is proven that nothing as fair costs nobody more and somebody less. */
  readonly efficient?: boolean;
  /** Set when the method that found it has left nothing for improving to try. */
  readonly isImproved?: boolean;
  /** Why the search for a better one stopped short. */
  readonly reason?: string;
}

/** A conflict is worked out only when it is wanted. */
export type LazyConflict = () => NumberedConflict | Promise<NumberedConflict>;

export type Refusal = {
  readonly status: "none";
  readonly method: MethodName;
  /** Set when it rests on a plug-in alone: what that said, as the start of a sentence. */
  readonly testimony?: string;
} & (
  | { readonly reason: string; readonly conflict?: undefined }
  | { readonly reason?: undefined; readonly conflict: LazyConflict }
);

/** What a method says to a question. */
export type Answer = Solution | Refusal | { readonly status: "unknown"; readonly reason: string };

/** A solver or reduction that the user named is meant to do the work. */
export function simplifies({ simplify, solver, reduction }: Context): boolean {
  return simplify ?? (!solver && !reduction);
}
