import { type Solver, SolverError, type SolverName } from "@efx-orient/sat";

export type { SolverName } from "@efx-orient/sat";

const LOADERS: Record<SolverName, () => Promise<Solver>> = {
  scc: async () => (await import("@efx-orient/solver-scc")).scc(),
  logic: async () => (await import("@efx-orient/solver-logic")).logic(),
  minisat: async () => (await import("@efx-orient/solver-minisat-wasm")).minisat(),
  cadical: async () => (await import("@efx-orient/solver-cadical")).cadical(),
};

/** The names that `loadSolver` takes. */
export const SOLVER_NAMES = Object.keys(LOADERS) as readonly SolverName[];

/** The solver of this name. Only its own package is loaded. An unknown name rejects with a `SolverError`. */
export async function loadSolver(name: string): Promise<Solver> {
  if (Object.hasOwn(LOADERS, name)) return LOADERS[name as SolverName]();
  throw new SolverError("missing", `There is no solver ${JSON.stringify(name)}. Use ${SOLVER_NAMES.join(", ")}.`);
}
