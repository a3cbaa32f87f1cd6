import type { SumEncoding, SumsName } from "@efx-orient/linear";
import type { Rules } from "@efx-orient/model";
import type { CoverEncoding, Reduction } from "@efx-orient/reduction";
import type { Signal, Solver, SolverName } from "@efx-orient/sat";

/** The reductions that `reduction` takes by name: each alone, or with an encoding of "at most one" in place of the ladder. */
export type ReductionName = "direct" | "paper" | `${"direct" | "paper"}-${CoverEncoding}`;

/** What `orient`, `plan`, `repair` and `listOrientations` have in common. */
export interface Options extends Rules {
  /** Without one, `scc` takes 2SAT, and the rest goes to whichever engine suits it. */
  readonly solver?: SolverName | Solver;
  /** Defaults to `direct`. */
  readonly reduction?: ReductionName | Reduction;
  /**
   * How weighted sums become clauses, where there are hubs or a team. Naming one sends such a question to a SAT solver,
   * as naming a solver does. Defaults to `auto`, which chooses for each sum by its size.
   */
  readonly sums?: SumsName | SumEncoding;
  /**
   * Whether to settle forced and harmless choices on the graph before encoding. On by default, but off when `solver` or
   * `reduction` is given, so that they do the work.
   */
  readonly simplify?: boolean;
  /**
   * Whether to go on from the first fair orientation to one that is envy-free, where that is found, and has no waste.
   * On by default, but off when `solver` or `reduction` is given.
   */
  readonly improve?: boolean;
  /** Set to false to get "none" without working out its conflict. */
  readonly explain?: boolean;
  /** When it passes, the answer is `unknown`, or the best so far with `optimal: false`. */
  readonly timeoutSeconds?: number;
  /** Has the same effect as the timeout when it aborts. */
  readonly signal?: Signal;
  /** Told, in a few words, what a long search is doing. */
  readonly onProgress?: (stage: string) => void;
}
