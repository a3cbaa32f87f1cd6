import { commonDivisor } from "../bigints.js";
import { collect, type Program } from "../program.js";
import { approximate, withModel } from "./model.js";

/** What HiGHS makes of a program. It works in floating point, so a solution is still to be checked. */
export interface Proposal {
  /** The 0/1 variables of the best solution found, by variable. */
  readonly values?: Uint8Array;
  /** No solution has a smaller objective. Given only when no coefficient had to be scaled down. */
  readonly lowerBound?: bigint;
}

const FEASIBLE = 2;

/** `onBetter` gets each improvement on the way, for a caller who may not wait for the end. */
export async function propose(
  program: Program,
  seconds: number,
  onBetter?: (proposal: Proposal) => void,
): Promise<Proposal | undefined> {
  const { variables, weights, constant } = program.objective ?? collect([]);
  const unit = commonDivisor(weights);
  const objective = { variables, weights: weights.map((weight) => weight / unit), constant };
  const { data, rowShifts, objectiveShift } = approximate({ ...program, objective });
  if (data.numCols === 0) return { values: new Uint8Array(1) };
  const isExact = objectiveShift === 0 && rowShifts.every((shift) => shift === 0);
  const proposal = (columns: Float64Array | undefined, bound = Number.NaN): Proposal => ({
    values: columns && new Uint8Array(columns.length + 1).map((_, variable) => +(columns[variable - 1] > 0.5)),
    lowerBound: isExact && Math.abs(bound) < 1e10 ? BigInt(Math.ceil(bound - 0.05)) * unit + constant : undefined,
  });

  return withModel(data, (model, { constants: { modelStatus, callbackType } }) => {
    model.options.set({ time_limit: seconds, mip_rel_gap: 0 });
    const status = model.run(
      onBetter && {
        [callbackType.mipImprovingSolution]: (event: CallbackEvent) => void onBetter(proposal(event.data.mip_solution)),
      },
    ).modelStatus;
    const hasSolution = Number(model.info.get("primal_solution_status")) === FEASIBLE;
    const hasBound = status === modelStatus.optimal || status === modelStatus.timeLimit;
    return proposal(
      hasSolution ? model.getSolution().colValue : undefined,
      hasBound ? Number(model.info.get("mip_dual_bound")) : undefined,
    );
  });
}

interface CallbackEvent {
  readonly data: { readonly mip_solution?: Float64Array };
}
