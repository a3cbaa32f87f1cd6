import type { Budget } from "./budget.js";
import type { Solver } from "./solver.js";

/** What the code that answers one call is handed: the clock and the solvers. It never picks a solver itself. */
export interface Call {
  readonly budget: Budget;
  /** The user's choice. */
  readonly solver?: Solver;
  /** For when the user chose none, and for work that checks or explains an answer. Each loads on first use. */
  readonly defaults: { twoSat(): Promise<Solver>; general(): Promise<Solver> };
  /** Told, in a few words, what a long search is doing. */
  readonly onProgress?: (stage: string) => void;
}

/** The same call without the user's choices, for work that must not rest on them. */
export const withoutChoices = ({ budget, defaults }: Call): Call => ({ budget, defaults });
