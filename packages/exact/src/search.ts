import type { Method } from "@efx-orient/model";
import type { Solver } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";

/** The means of a search. */
export interface Search {
  readonly budget: Budget;
  /** The user's choice. Without one, the search picks its own engines. */
  readonly solver?: Solver;
  /** Told, in a few words, what the search is doing now. */
  readonly report?: (stage: string) => void;
}

/** The end of a search. Owners are fair, though they have yet to pass the gate that makes them a result. */
export type Decision =
  | { readonly status: "found"; readonly method: Method; readonly owners: Int32Array }
  | { readonly status: "none"; readonly method: Method; readonly reason: string }
  | { readonly status: "unknown"; readonly reason: string };
