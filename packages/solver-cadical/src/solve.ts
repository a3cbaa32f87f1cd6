import type { Formula, SatResult } from "@efx-orient/sat";
import { outOfMemory } from "@efx-orient/sat/adapter";
import { acquire, addFormula, GAVE_UP, isAbort, modelOf } from "./engine.js";

export async function solve(formula: Formula): Promise<SatResult> {
  const { solver, release } = await acquire(formula);
  try {
    addFormula(solver, formula);
    const status = solver.solve();
    const model = status === "satisfiable" ? modelOf(solver, formula.variableCount) : undefined;
    release();
    if (status === "unknown") return GAVE_UP;
    return model ? { status: "sat", model } : { status: "unsat" };
  } catch (error) {
    if (isAbort(error)) return outOfMemory("cadical");
    throw error;
  }
}
