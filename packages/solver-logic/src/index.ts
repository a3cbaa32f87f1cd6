import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";

/** The `logic-solver` package. Its heap is fixed at 64 MB; past that it answers `unknown` with the limit `memory`. */
export function logic(): Solver {
  return blockingSolver("logic", async (formula) => (await import("./solve.js")).solve(formula), {
    beside: import.meta.url,
    inBrowser: () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
  });
}
