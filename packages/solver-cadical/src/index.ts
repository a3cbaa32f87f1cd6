import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";

/** CaDiCaL as WebAssembly. The strongest of our solvers on hard formulas, and natively incremental. */
export function cadical(): Solver {
  return {
    ...blockingSolver("cadical", async (formula) => (await import("./solve.js")).solve(formula), {
      beside: import.meta.url,
      inBrowser: () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
    }),
    openSession: async (formula) => (await import("./session.js")).openSession(formula),
  };
}
