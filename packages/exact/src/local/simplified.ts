import type { Subgraph } from "@efx-orient/model";
import type { LazyConflict } from "../question/answer.js";

/** What is left when the forced and the harmless choices are made. It has an answer exactly when the question has. */
export interface Simplified {
  /** -1 for the chores that are left open. */
  readonly owners: Int32Array;
  readonly open: Subgraph;
  /** Checks a solver's "unsatisfiable". `undefined` if the local rule can be met after all. */
  confirmNone(): Promise<{ readonly conflict: LazyConflict; readonly isProven: boolean } | undefined>;
}
