import type { Instance } from "@efx-orient/model";
import { copyOf } from "@efx-orient/model/internal";
import { type Formula, longestClause, type Model, type Solver, satisfies } from "@efx-orient/sat";
import { lend } from "@efx-orient/sat/internal";
import type { Cell, Elapsed, Run } from "./cell.js";
import { loadPlugIn } from "./plug-ins.js";
import { type Side, sideOf } from "./sides.js";
import { formulaOf } from "./workloads.js";

export type Runner = (instance: Instance) => Promise<Run>;

/** Past this, HiGHS's tolerances can decide the textbook program wrongly, which is no fault of ours to report. */
const LARGEST_TRUSTED_COST = 1e6;

/** Loads what a cell needs, and returns a function that runs it once and checks its answer. */
export async function runnerFor({ workload, contender, fairness }: Cell): Promise<Runner> {
  if (contender.kind === "formula") {
    const [formula, solver] = [await formulaOf(workload), await loadPlugIn("solver", contender.solver)];
    return () => solveFormula(solver, formula, async () => ({ status: "found" }));
  }
  const side = await sideOf({ workload, fairness });
  if (contender.kind === "textbook") {
    await import("../textbook/highs.js");
    return async (instance) => {
      const [owners, solve] = await timed(() => side.textbook(instance));
      const run: Run = owners ? judge(side, instance, owners) : { status: "none" };
      const isDoubtful =
        run.status !== "found" &&
        instance.costs.values.some((cost) => cost > LARGEST_TRUSTED_COST || !Number.isInteger(cost));
      return isDoubtful ? { status: "imprecise", solve } : { ...run, solve };
    };
  }
  if (contender.kind === "orient") {
    const solver = contender.solver === undefined ? undefined : await loadPlugIn("solver", contender.solver);
    return async (instance) => {
      if (solver?.maxClauseLength !== undefined)
        return { status: "not applicable", note: "hubs need a general solver" };
      const [result, solve] = await timed(() => side.orient(instance, solver));
      if (result.status === "unknown") return { status: "out of memory", note: result.reason };
      return {
        note: result.method,
        engine: result.solver,
        ...(result.orientation ? judge(side, instance, result.orientation.owners) : { status: "none" }),
        solve,
      };
    };
  }

  const reduce =
    contender.kind === "sums"
      ? side.withSums(await loadPlugIn("sums", contender.sums))
      : await side.withReduction(contender.reduction);
  const solver = await loadPlugIn("solver", contender.solver);
  const copies = new WeakMap<Instance, Instance>();
  return async (instance) => {
    // A reduction never gets the instance that the checker reads.
    const lent = copies.get(instance) ?? (contender.kind === "pipeline" ? copyOf(instance) : instance);
    copies.set(instance, lent);
    const [reduced, encode] = await timed(() => reduce(lent));
    if (!reduced) return { status: "not applicable", note: "the reduction needs two ends for each chore" };
    const run = await solveFormula(solver, reduced.formula, async (model) => {
      const [owners, decode] = await timed(() => reduced.decode(model));
      return { ...judge(side, instance, owners), decode };
    });
    return { ...run, encode };
  };
}

async function solveFormula(solver: Solver, formula: Formula, onModel: (model: Model) => Promise<Run>): Promise<Run> {
  const size = { variables: formula.variableCount, clauses: formula.clauseCount };
  const { maxClauseLength = Number.POSITIVE_INFINITY } = solver;
  if (longestClause(formula) > maxClauseLength) {
    return {
      status: "not applicable",
      ...size,
      note: `the solver takes at most ${maxClauseLength} literals in a clause`,
    };
  }
  const lent = lend(formula, solver);
  const [result, solve] = await timed(() => solver.solve(lent, { statistics: true }));
  if (result.status === "unknown") {
    return { status: result.limit === "memory" ? "out of memory" : "gave up", ...size, solve, note: result.reason };
  }
  const measured = { ...size, solve, conflicts: result.statistics?.conflicts };
  if (result.status === "unsat") return { status: "none", ...measured };
  if (result.status !== "sat")
    return { status: "wrong", ...measured, note: "the solver answered neither sat, unsat nor unknown" };
  if (!satisfies(formula, result.model))
    return { status: "wrong", ...measured, note: "the model does not satisfy the formula" };
  return { ...(await onModel(result.model)), ...measured };
}

/** Runs once, with what is thrown as a status. */
export async function attempt(runner: Runner, instance: Instance): Promise<Run> {
  try {
    return await runner(instance);
  } catch (thrown) {
    const { name, kind, message: note = String(thrown) } = Object(thrown);
    if (name === "TooLargeError") return { status: "too large", note };
    if (name === "FormulaError") return { status: "not applicable", note };
    if (kind === "wrong-answer") return { status: "wrong", note };
    return { status: /allocation failed/i.test(note) ? "out of memory" : "crashed", note };
  }
}

async function timed<T>(run: () => T | Promise<T>): Promise<[T, Elapsed]> {
  const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
  const value = await run();
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(cpuBefore)];
  return [value, { wall, cpu: (user + system) / 1000 }];
}

function judge(side: Side, instance: Instance, owners: Int32Array): Run {
  try {
    if (!owners.includes(-1) && side.isFair(instance, owners)) return { status: "found" };
    return { status: "wrong", note: "the orientation is unfair or incomplete" };
  } catch (error) {
    return { status: "wrong", note: (error as Error).message };
  }
}
