import type { Program } from "../program/program.js";
import { approximate, withModel } from "./model.js";

/** What HiGHS makes of a program. It works in floating point, so nothing here is to be taken on trust. */
export interface Proposal {
  /** The 0/1 variables of the best solution found, by variable. */
  readonly values?: Uint8Array;
  /** No solution has a smaller objective. Given only when every number is small enough to leave no doubt. */
  readonly lowerBound?: bigint;
}

const FEASIBLE = 2;

export async function propose(program: Program, seconds: number): Promise<Proposal> {
  const { data, rowShifts, objectiveShift } = approximate(program);
  if (data.numCols === 0) return { values: new Uint8Array(1) };
  return withModel(data, (model, { constants: { modelStatus } }) => {
    model.options.set({ time_limit: seconds, mip_rel_gap: 0 });
    const status = model.run().modelStatus;
    const hasSolution = Number(model.info.get("primal_solution_status")) === FEASIBLE;
    const columns = hasSolution ? model.getSolution().colValue : undefined;
    const bound = Number(model.info.get("mip_dual_bound"));
    const isExact = objectiveShift === 0 && rowShifts.every((shift) => shift === 0) && Math.abs(bound) < 1e10;
    const isBounded = isExact && (status === modelStatus.optimal || status === modelStatus.timeLimit);
    return {
      values: columns && new Uint8Array(columns.length + 1).map((_, variable) => +(columns[variable - 1] > 0.5)),
      lowerBound: isBounded ? BigInt(Math.ceil(bound - 0.01)) + (program.objective?.constant ?? 0n) : undefined,
    };
  });
}
