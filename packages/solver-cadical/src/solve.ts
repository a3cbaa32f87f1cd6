import { clausesOf, type Formula, type SatResult } from "@efx-orient/sat";
import { loadEngine, outOfMemory } from "@efx-orient/sat/adapter";
import { Cadical, createModule } from "cadical-wasm";

/** WebAssembly memory never shrinks, so a module is kept for the next call only after a small formula. */
const MOST_LITERALS_TO_KEEP = 1_000_000;
let spare: Awaited<ReturnType<typeof createModule>> | undefined;

export async function solve(formula: Formula): Promise<SatResult> {
  const module = spare ?? (await loadEngine("CaDiCaL", () => createModule({ print() {}, printErr() {} })));
  spare = undefined;
  try {
    const result = search(new Cadical(module, { quiet: true }), formula);
    if (formula.literals.length <= MOST_LITERALS_TO_KEEP) spare = module;
    return result;
  } catch (error) {
    // The build has no C++ exceptions, so a failed allocation aborts it.
    if (error instanceof WebAssembly.RuntimeError && /abort/i.test(error.message)) return outOfMemory("cadical");
    throw error;
  }
}

function search(solver: Cadical, formula: Formula): SatResult {
  solver.ensureVars(formula.variableCount);
  for (const clause of clausesOf(formula)) solver.addClause(clause);
  const status = solver.solve();
  const model = new Uint8Array(formula.variableCount + 1);
  for (let variable = 1; status === "satisfiable" && variable < model.length; variable++) {
    model[variable] = +solver.value(variable);
  }
  solver.dispose();
  if (status === "unknown") return { status, limit: "gave-up", reason: 'The solver "cadical" gave up.' };
  return status === "satisfiable" ? { status: "sat", model } : { status: "unsat" };
}
