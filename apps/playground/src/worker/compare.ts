import { generate } from "@efx-orient/generators";
import { findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { createFormula } from "@efx-orient/sat";
import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";
import { encode, type Options, orient } from "efx-orient";
import type { Sheet } from "../state";
import { SUBJECTS } from "../subjects";
import { load, optionsOf } from "./sheet";
import type { Progress } from "./shown";

export interface Trial {
  readonly name: string;
  readonly outcome: "found" | "none" | "out of time" | "too large" | "does not apply";
  readonly clauses?: number;
  readonly median?: number;
}

const [MOST_RUNS, TIMEOUT_SECONDS, ENOUGH_MS] = [5, 3, 600];

/** Every solver under every reduction that takes the instance. Each orientation is checked, and each "none" proven. */
export async function compare(sheet: Sheet & { subject?: string }, { onProgress, signal }: Progress): Promise<Trial[]> {
  const subject = SUBJECTS.get(sheet.subject ?? "");
  const loaded = subject ? { instance: generate(subject[0], subject[1]), give: [] } : await load(sheet);
  const { instance } = loaded;
  const { fairness, give } = await optionsOf(sheet, loaded);
  const isTwoSat = hypergraphOf(instance).pairs && findHubs(instance, fairness).length === 0;
  const trials = [await time("Automatic", instance, { fairness, give })];
  for (const reduction of isTwoSat ? (["direct", "paper", "paper-pairwise"] as const) : ([undefined] as const)) {
    const encoded = await encode(instance, { fairness, give, reduction }).catch(() => undefined);
    for (const solverName of SOLVER_NAMES) {
      const name = reduction ? `${reduction} + ${solverName}` : solverName;
      onProgress(name);
      const solver = await loadSolver(solverName);
      // Its engine is fetched and started outside the time limit, which a slow network would use up.
      await solver.solve(createFormula([[1]]), { signal });
      const trial = await time(name, instance, { fairness, give, reduction, solver });
      trials.push({ ...trial, clauses: encoded?.formula.clauseCount });
    }
  }
  return trials;
}

async function time(name: string, instance: Instance, options: Options): Promise<Trial> {
  const times: number[] = [];
  try {
    for (;;) {
      const start = performance.now();
      const { status } = await orient(instance, {
        ...options,
        improve: false,
        explain: false,
        timeoutSeconds: TIMEOUT_SECONDS,
      });
      times.push(performance.now() - start);
      if (status === "unknown") return { name, outcome: "out of time" };
      // The first run is a warm-up.
      const runs = times.slice(1).sort((x, y) => x - y);
      const isEnough = runs.length === MOST_RUNS || runs.reduce((sum, each) => sum + each, 0) > ENOUGH_MS;
      if (isEnough) return { name, outcome: status, median: runs[runs.length >> 1] };
    }
  } catch (error) {
    if ((error as Error).name === "InputError") return { name, outcome: "does not apply" };
    throw error;
  }
}
