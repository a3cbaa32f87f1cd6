// For the other efx-orient packages, which pin this one's version. Anything here may change in any release.

import { invalid, quote } from "@efx-orient/model/internal";
import type { Signal, Solver } from "@efx-orient/sat";
import { Budget, type Call } from "@efx-orient/sat/internal";
import { loadSolver, SOLVER_NAMES, type SolverName } from "./index.js";

/** The options that every call takes. */
export interface CallOptions extends Pick<Call, "onProgress"> {
  readonly solver?: SolverName | Solver;
  readonly timeoutSeconds?: number;
  readonly signal?: Signal;
}

const COMMON = ["onProgress", "signal", "solver", "timeoutSeconds"] as const;
const DEFAULTS: Call["defaults"] = { twoSat: () => loadSolver("scc"), general: () => loadSolver("cadical") };

/** A call whose options have a name that is not listed does not compile. */
type Listed<Given, Name> = Given & { readonly [Key in Exclude<keyof Given, Name | (typeof COMMON)[number]>]-?: never };

/** The one place where a solver's name and the defaults are resolved. It starts the clock. `own` are the caller's other options. */
export async function beginCall<Given extends CallOptions, Name extends string>(
  options: Listed<Given, NoInfer<Name>>,
  own: readonly Name[],
): Promise<Call> {
  for (const name of Object.keys(options)) warnIfUnknown(name, own);
  const { onProgress, timeoutSeconds = Number.POSITIVE_INFINITY, signal } = options;
  if (typeof timeoutSeconds !== "number" || !(timeoutSeconds >= 0))
    throw invalid.option("expected a number of seconds, 0 or more.", { field: "timeoutSeconds" });
  const budget = new Budget(1000 * timeoutSeconds, signal);
  return { budget, solver: await solverOf(options.solver), defaults: DEFAULTS, onProgress };
}

async function solverOf(solver: CallOptions["solver"]): Promise<Solver | undefined> {
  if (solver === undefined || (typeof solver !== "string" && typeof solver?.solve === "function")) return solver;
  if (typeof solver === "string" && SOLVER_NAMES.includes(solver)) return loadSolver(solver);
  throw invalid.option(
    `expected a solver, such as minisat() from @efx-orient/solver-minisat-wasm, or one of the names ${SOLVER_NAMES.join(", ")}.`,
    { field: "solver" },
  );
}

const warnedOf = new Set<string>(COMMON);

/** Once for each name. It is no error, since a program that passes more than we read must keep running. */
function warnIfUnknown(name: string, own: readonly string[]): void {
  if (warnedOf.has(name) || own.includes(name)) return;
  warnedOf.add(name);
  const known = own.concat(COMMON).sort();
  const like = known.find((each) => each.slice(0, 4).toLowerCase() === name.slice(0, 4).toLowerCase());
  const advice = like ? `Did you mean ${like}?` : `The options are ${known.join(", ")}.`;
  console.warn(`efx-orient: there is no option ${quote(name)}, so it was ignored. ${advice}`);
}
