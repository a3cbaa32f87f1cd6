import { clausesOf, type Formula, type SatResult } from "@efx-orient/sat";
import { outOfMemory, type SolveRequest } from "@efx-orient/sat/adapter";
import Logic from "./library.js";

/** More than this cannot fit in the 64 MB heap, and would fill JavaScript's own before it got there. */
const MOST_VARIABLES = 1_000_000;
const MOST_LITERALS = 12_000_000;

const HEAP_FULL = outOfMemory("logic", ' Its heap is fixed at 64 MB; those of "minisat" and "cadical" grow.');

export async function solve({ formula }: SolveRequest): Promise<SatResult> {
  if (formula.variableCount > MOST_VARIABLES || formula.literals.length > MOST_LITERALS) return HEAP_FULL;
  // When its heap is full, logic-solver logs that and throws a string. Nothing else runs until `log` is back.
  const { log } = console;
  let logged = "";
  console.log = (_prefix, message) => {
    logged += message;
  };
  try {
    return Logic.disablingAssertions(() => search(formula));
  } catch (thrown) {
    if (logged.includes("Cannot enlarge memory")) return HEAP_FULL;
    throw thrown instanceof Error ? thrown : new Error(`logic-solver failed: ${thrown}`);
  } finally {
    console.log = log;
  }
}

function search(formula: Formula): SatResult {
  const solver = new Logic.Solver();
  // Names that are digits or start with - or $ mean something to logic-solver, so each gets a letter.
  const terms = new Int32Array(formula.variableCount + 1).map((_, variable) => solver.getVarNum(`v${variable}`));
  for (const clause of clausesOf(formula)) {
    solver.require(Logic.or(Array.from(clause, (literal) => Math.sign(literal) * terms[Math.abs(literal)])));
  }
  const solution = solver.solve();
  if (!solution) return { status: "unsat" };
  return { status: "sat", model: Uint8Array.from(terms, (term) => +solution.evaluate(term)) };
}
