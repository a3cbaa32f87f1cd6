import type { Solver } from "@efx-orient/sat";
import { blockingSolver } from "@efx-orient/sat/adapter";
import { WORKER } from "./worker-source.js";

/** The `logic-solver` package. Its heap is fixed at 64 MB; past that it answers `unknown` with the limit `memory`. */
export function logic(): Solver {
  return {
    ...blockingSolver("logic", async (request) => (await import("./solve.js")).solve(request), WORKER),
    version: "logic-solver 2.0.1",
  };
}
