import type { Call } from "@efx-orient/sat/internal";
import { watched } from "./cnf/choose.js";
import { toFormula } from "./cnf/encode.js";
import type { SumEncoding } from "./cnf/sum-encoding.js";
import { proposeWithHighs, relaxWithHighs } from "./highs/engine.js";
import type { Program } from "./program.js";

/** A solver that the user chose must take clauses of any length. */
export interface SearchOptions extends Call {
  /** The user's choice of how sums become clauses. */
  readonly sums?: SumEncoding;
  /** Told of the solver that gets a formula, and of the encoding if that had a sum to encode. */
  readonly onRun?: (part: "solver" | "sums", what: { readonly name: string }) => void;
}

/** `values` has the 0/1 variables, by variable. */
export type Decision =
  | { readonly status: "solved"; readonly engine: "highs" | "sat"; readonly values: Uint8Array }
  | { readonly status: "refuted"; readonly engine: "highs" | "sat" }
  | { readonly status: "unknown"; readonly reason: string };

/** Relaxations to try before HiGHS's own search, which is slower to start but better at finding a solution. */
const QUICK_CASES = 200;
const THOROUGH_CASES = 200_000;

/**
 * Decides a program exactly. With the user's solver or encoding, it becomes CNF. Otherwise HiGHS goes first, and what it says counts
 * only with a proof: `accept` for a solution, Farkas's test for none. The general solver decides whatever that leaves open.
 */
export async function satisfy(
  program: Program,
  accept: (values: Uint8Array) => boolean,
  options: SearchOptions,
): Promise<Decision> {
  const outcome = options.solver || options.sums ? undefined : await satisfyWithHighs(program, accept, options);
  return outcome ?? satisfyAsFormula(program, options);
}

async function satisfyWithHighs(
  program: Program,
  accept: (values: Uint8Array) => boolean,
  { budget, onProgress }: SearchOptions,
): Promise<Decision | undefined> {
  const judge = ({ values, failure }: { values?: Uint8Array; failure?: string }): Decision | undefined => {
    if (failure) return { status: "unknown", reason: failure };
    return values && accept(values) ? { status: "solved", engine: "highs", values } : undefined;
  };
  const relaxed = async (mostCases: number): Promise<Decision | undefined> => {
    const result = await relaxWithHighs(program, budget, mostCases);
    return result.outcome === "refuted" ? { status: "refuted", engine: "highs" } : judge(result);
  };
  onProgress?.("searching with HiGHS");
  const outcome = (await relaxed(QUICK_CASES)) ?? judge(await proposeWithHighs(program, budget));
  if (outcome) return outcome;
  onProgress?.("looking for an exact proof");
  return relaxed(THOROUGH_CASES);
}

async function satisfyAsFormula(
  program: Program,
  { budget, solver, defaults, sums, onProgress, onRun }: SearchOptions,
): Promise<Decision> {
  if (budget.spent) return { status: "unknown", reason: budget.reason };
  const chosen = solver ?? (await defaults.general());
  const formula = toFormula(program, watched(sums, onRun));
  onRun?.("solver", chosen);
  onProgress?.(`solving ${formula.clauseCount} clauses with ${chosen.name}`);
  const result = await budget.solve(chosen, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason };
  return result.status === "sat"
    ? { status: "solved", engine: "sat", values: result.model }
    : { status: "refuted", engine: "sat" };
}
