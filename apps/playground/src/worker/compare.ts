import { createFormula } from "@efx-orient/sat";
import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";
import { InputError, orient } from "efx-orient";
import type { State } from "../state";
import { load, optionsOf } from "./problem";

export interface Trial {
  readonly solver: string;
  readonly reduction: string;
  readonly outcome: "found" | "none" | "unknown" | "does not apply";
  readonly method?: string;
  readonly milliseconds?: number;
}

/** Every solver under every reduction, without simplification. Each orientation is checked, and each "none" proven. */
export async function compare(state: State, onProgress: (stage: string) => void): Promise<Trial[]> {
  const loaded = await load(state);
  const options = await optionsOf(state, loaded);
  const trials: Trial[] = [];
  for (const name of SOLVER_NAMES) {
    const solver = await loadSolver(name);
    // The first call fetches and compiles the solver, which is not its speed.
    await solver.solve(createFormula([[1]]));
    for (const reduction of ["direct", "paper", "paper-pairwise"] as const) {
      onProgress(`${name} with ${reduction}`);
      const start = performance.now();
      try {
        const result = await orient(loaded.instance, { ...options, solver, reduction, explain: false });
        const method = result.status === "unknown" ? result.reason : result.method;
        trials.push({
          solver: name,
          reduction,
          outcome: result.status,
          method,
          milliseconds: performance.now() - start,
        });
      } catch (error) {
        if (!(error instanceof InputError) || solver.maxClauseLength === undefined) throw error;
        trials.push({ solver: name, reduction, outcome: "does not apply", method: "needs more than 2SAT" });
      }
    }
  }
  return trials;
}
