import type { Model, ModelData } from "highs";
import type { Program } from "../program.js";
import { type Fixed, refutes, wholeMultipliers } from "./certificate.js";
import { approximate, withModel } from "./model.js";

/** "refuted" is proven. A `candidate` has the 0/1 variables of a solution, still to be checked. */
export type Relaxed =
  { readonly outcome: "refuted" | "open" } | { readonly outcome: "candidate"; readonly values: Uint8Array };

/**
 * Looks for an exact proof that a program has no solution. HiGHS solves linear relaxations, and each that it calls
 * infeasible counts only once its dual ray passes Farkas's test. Where a relaxation is feasible, the proof splits on a
 * fractional variable, for at most `mostCases` relaxations.
 */
export async function relax(program: Program, seconds: number, mostCases: number): Promise<Relaxed | undefined> {
  const { data, rowShifts } = approximate({ uppers: program.uppers, rows: program.rows });
  const fixed: Fixed = new Int8Array(program.uppers.length).fill(-1);
  const alone = (row: number) => refutes({ ...program, rows: [program.rows[row]] }, [1n], fixed);
  if (program.rows.some(({ variables }, row) => variables.length === 0 && alone(row))) return { outcome: "refuted" };
  if (data.numCols === 0) return { outcome: "open" };
  const deadline = Date.now() + 1000 * seconds;
  const influence = influenceOf(program, data.matrix);

  return withModel({ ...data, integrality: undefined }, (model, { constants: { modelStatus } }): Relaxed => {
    model.options.set({ presolve: "off", time_limit: seconds });
    const path: { variable: number; isLast: boolean }[] = [];
    for (let cases = 0; cases < mostCases && Date.now() < deadline; cases++) {
      const status = model.run().modelStatus;
      if (status === modelStatus.optimal) {
        const { colValue } = model.getSolution();
        const variable = mostFractional(colValue, influence, fixed);
        if (variable === 0)
          return { outcome: "candidate", values: Uint8Array.from(fixed, (_, v) => +(colValue[v - 1] > 0.5)) };
        path.push({ variable, isLast: false });
        fix(model, fixed, variable, Math.round(colValue[variable - 1]));
        continue;
      }
      const ray = status === modelStatus.infeasible ? model.getDualRay() : undefined;
      if (!ray || !refutes(program, wholeMultipliers(ray.values, rowShifts), fixed)) break;
      for (; path.at(-1)?.isLast; path.pop()) fix(model, fixed, path[path.length - 1].variable, -1);
      const split = path.at(-1);
      if (!split) return { outcome: "refuted" };
      split.isLast = true;
      fix(model, fixed, split.variable, 1 - fixed[split.variable]);
    }
    return { outcome: "open" };
  });
}

function fix(model: Model, fixed: Fixed, variable: number, value: number): void {
  fixed[variable] = value;
  model.changeColBounds(variable - 1, Math.max(value, 0), Math.abs(value));
}

/** For each column, how much it weighs in the rows; zero for one that is not 0/1. */
function influenceOf({ uppers }: Program, { indices, values }: ModelData["matrix"]): Float64Array {
  const influence = new Float64Array(uppers.length - 1);
  for (let at = 0; at < indices.length; at++)
    if (uppers[indices[at] + 1] === 1n) influence[indices[at]] += Math.abs(values[at]);
  return influence;
}

/** The variable to split on, or 0 when all are whole. A fixed one may be reported a tolerance away from its value. */
function mostFractional(columns: Float64Array, influence: Float64Array, fixed: Fixed): number {
  let best = 0;
  let bestScore = 0;
  columns.forEach((value, column) => {
    const distance = Math.min(value, 1 - value);
    if (fixed[column + 1] >= 0 || distance < 1e-9 || distance * influence[column] <= bestScore) return;
    bestScore = distance * influence[column];
    best = column + 1;
  });
  return best;
}
