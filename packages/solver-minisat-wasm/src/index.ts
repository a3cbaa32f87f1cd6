import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";

/** MiniSat as WebAssembly. Its memory grows up to 2 GB. */
export function minisat(): Solver {
  return blockingSolver("minisat", async (formula) => (await import("./solve.js")).solve(formula), {
    beside: import.meta.url,
    inBrowser: () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
  });
}
