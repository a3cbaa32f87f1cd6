import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";
import { WORKER } from "./worker-source.js";

/** CaDiCaL as WebAssembly. The strongest of our solvers on hard formulas, and natively incremental. */
export function cadical(): Solver {
  return {
    ...blockingSolver("cadical", async (request) => (await import("./solve.js")).solve(request), WORKER),
    version: "CaDiCaL 3.0.1",
    openSession: async (formula) => (await import("./session.js")).openSession(formula),
  };
}
