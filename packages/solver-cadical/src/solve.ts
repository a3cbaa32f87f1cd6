import type { SatResult } from "@efx-orient/sat";
import { outOfMemory, type SolveRequest } from "@efx-orient/sat/adapter";
import { acquire, addFormula, GAVE_UP, isAbort, modelOf, statisticsOf } from "./engine.js";

export async function solve({ formula, statistics }: SolveRequest): Promise<SatResult> {
  const { solver, release } = await acquire(formula);
  try {
    addFormula(solver, formula);
    const status = solver.solve();
    const model = status === "satisfiable" ? modelOf(solver, formula.variableCount) : undefined;
    const counted = statistics && { statistics: statisticsOf(solver) };
    release();
    if (status === "unknown") return GAVE_UP;
    return model ? { status: "sat", model, ...counted } : { status: "unsat", ...counted };
  } catch (error) {
    if (isAbort(error)) return outOfMemory("cadical");
    throw error;
  }
}
