import { checkFairness, type Fairness, type Instance, orientationFromOwners } from "@efx-orient/model";
import { satisfies } from "@efx-orient/sat";
import type { Cell, Run } from "./cell.js";
import { loadReduction, loadSolver } from "./plugins.js";

export type Runner = (instance: Instance) => Promise<Run>;

/** Past this, HiGHS's tolerances can decide the textbook program wrongly, which is no fault of ours to report. */
const LARGEST_TRUSTED_COST = 1e6;

/** Loads what a cell needs, and returns a function that runs it once and checks its answer. */
export async function runnerFor({ contender, fairness }: Cell): Promise<Runner> {
  if (contender.kind === "textbook") {
    const { solveTextbook } = await import("./textbook.js");
    return async (instance) => {
      const [owners, solve] = await timed(() => solveTextbook(instance, fairness));
      const run: Run = owners ? judge(instance, fairness, owners) : { status: "none" };
      const isDoubtful =
        run.status !== "found" &&
        instance.costs.values.some((cost) => cost > LARGEST_TRUSTED_COST || !Number.isInteger(cost));
      return isDoubtful ? { status: "imprecise", solve } : { ...run, solve };
    };
  }
  if (contender.kind === "orient") {
    const { orient } = await import("efx-orient");
    const solver = contender.solver === undefined ? undefined : await loadSolver(contender.solver);
    return async (instance) => {
      const [result, solve] = await timed(() =>
        orient(instance, { fairness, solver, improve: false, explain: contender.explain ?? false }),
      );
      if (result.status === "unknown") return { status: "out of memory", note: result.reason };
      return {
        note: result.method,
        ...(result.status === "found" ? judge(instance, fairness, result.orientation.owners) : { status: "none" }),
        solve,
      };
    };
  }

  const [reduction, solver] = [await loadReduction(contender.reduction), await loadSolver(contender.solver)];
  return async (instance) => {
    const [{ formula, decode }, encode] = await timed(() => reduction.reduce(instance, fairness));
    const [result, solve] = await timed(() => solver.solve(formula));
    const measured = { variables: formula.variableCount, clauses: formula.clauseCount, encode, solve };
    if (result.status === "unsat") return { status: "none", ...measured };
    if (result.status === "unknown")
      return { status: result.limit === "memory" ? "out of memory" : "out of time", ...measured, note: result.reason };
    if (!satisfies(formula, result.model))
      return { status: "wrong", ...measured, note: "the model does not satisfy the formula" };
    const [owners, decoding] = await timed(() => decode(result.model));
    return { ...judge(instance, fairness, owners), ...measured, decode: decoding };
  };
}

/** Runs once, with what is thrown as a status. */
export async function attempt(runner: Runner, instance: Instance): Promise<Run> {
  try {
    return await runner(instance);
  } catch (thrown) {
    const { name, kind, message: note = String(thrown) } = Object(thrown);
    if (name === "TooLargeError") return { status: "too large", note };
    if (kind === "wrong-answer") return { status: "wrong", note };
    return { status: /allocation failed/i.test(note) ? "out of memory" : "crashed", note };
  }
}

async function timed<T>(run: () => T | Promise<T>): Promise<[T, number]> {
  const start = performance.now();
  return [await run(), performance.now() - start];
}

function judge(instance: Instance, fairness: Fairness, owners: Int32Array): Run {
  try {
    if (!owners.includes(-1) && checkFairness(orientationFromOwners(instance, owners), fairness).fair)
      return { status: "found" };
    return { status: "wrong", note: "the orientation is unfair or incomplete" };
  } catch (error) {
    return { status: "wrong", note: (error as Error).message };
  }
}
