import { counted } from "@efx-orient/model/internal";
import { toFormula } from "../cnf/encode.js";
import { proposeWithHighs, relaxWithHighs } from "../highs/engine.js";
import type { Decision, Search } from "../search.js";
import type { Constraints } from "./constraints.js";

/** Relaxations to try before HiGHS's own search, which is slower to start but better at finding a solution. */
const QUICK_CASES = 200;
const THOROUGH_CASES = 200_000;

/**
 * Decides a program exactly. The user's solver gets it as CNF. Otherwise HiGHS goes first, and what it says counts
 * only with a proof: `accept` for a solution, Farkas's test for none. CaDiCaL decides whatever that leaves open.
 */
export async function satisfy(
  constraints: Constraints,
  accept: (owners: Int32Array) => boolean,
  search: Search,
): Promise<Decision> {
  const decision = search.solver ? undefined : await satisfyWithHighs(constraints, accept, search);
  return decision ?? satisfyAsFormula(constraints, search);
}

async function satisfyWithHighs(
  { program, decode }: Constraints,
  accept: (owners: Int32Array) => boolean,
  { budget, report }: Search,
): Promise<Decision | undefined> {
  const proposed = (values?: Uint8Array): Decision | undefined => {
    const owners = values && decode(values);
    return owners && accept(owners) ? { status: "found", method: "milp", owners } : undefined;
  };
  const relaxed = async (mostCases: number): Promise<Decision | undefined> => {
    const result = await relaxWithHighs(program, budget, mostCases);
    if (result.failure) return { status: "unknown", reason: result.failure };
    if (result.outcome !== "refuted") return result.outcome === "candidate" ? proposed(result.values) : undefined;
    const reason =
      "In every case, a weighted sum of the fairness inequalities is a contradiction. HiGHS found the weights, and they were checked in exact arithmetic.";
    return { status: "none", method: "linear-bound", reason };
  };
  report?.("searching with HiGHS");
  const decision = (await relaxed(QUICK_CASES)) ?? proposed((await proposeWithHighs(program, budget)).values);
  if (decision) return decision;
  report?.("looking for an exact proof");
  return relaxed(THOROUGH_CASES);
}

async function satisfyAsFormula(
  { program, decode }: Constraints,
  { budget, solver, report }: Search,
): Promise<Decision> {
  if (budget.spent) return { status: "unknown", reason: budget.reason };
  const chosen = solver ?? (await import("@efx-orient/solver-cadical")).cadical();
  const formula = toFormula(program);
  const size = counted(formula.clauseCount, "clause");
  report?.(`solving ${size} with ${chosen.name}`);
  const result = await budget.solve(chosen, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason };
  if (result.status === "sat") return { status: "found", method: "sat", owners: decode(result.model) };
  const reason = `The fairness inequalities were written exactly as a formula of ${size}, and the solver "${chosen.name}" proved it unsatisfiable.`;
  return { status: "none", method: "sat", reason };
}
