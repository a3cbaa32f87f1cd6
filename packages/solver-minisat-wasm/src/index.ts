import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";
import { WORKER } from "./worker-source.js";

/** MiniSat as WebAssembly. Its memory grows up to 2 GB. */
export function minisat(): Solver {
  return {
    ...blockingSolver("minisat", async (request) => (await import("./solve.js")).solve(request), WORKER),
    version: "the MiniSat of logic-solver 2.0.1",
  };
}
